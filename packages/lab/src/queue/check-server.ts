import type { Redis } from "ioredis";
import { causeOf } from "../errors/errors.ts";
import type { Address } from "./address.ts";
import { NOT_REDIS, refusal } from "./redis-errors.ts";

/** The oldest Redis that ioredis supports. */
const OLDEST = "6.2";

/**
 * Refuses a server that cannot hold the queue, and returns a warning if it may hold it badly. This
 * stands in for BullMQ's own check, which cannot do without INFO.
 */
export async function checkServer(redis: Redis, address: Address): Promise<string> {
  const info: unknown = await redis.info().catch((error: unknown) => {
    // Hosted servers often forbid INFO. An unsuitable server then shows itself by the first command that fails.
    if (/NOPERM|unknown command/.test(causeOf(error))) return "";
    throw error;
  });
  if (typeof info !== "string") throw refusal(address, NOT_REDIS);
  const version = /^redis_version:([\d.]+)/m.exec(info)?.[1];
  if (version && version.localeCompare(OLDEST, "en", { numeric: true }) < 0)
    throw refusal(address, `is version ${version}, and Flockwork needs ${OLDEST} or later.`);
  if (/^\w+_mode:sentinel/m.test(info))
    throw refusal(address, "is a Sentinel. Give the address of the primary.");
  return /^maxmemory_policy:allkeys/m.test(info)
    ? " Redis may evict the queue and stall a run: set its maxmemory-policy to noeviction."
    : "";
}
