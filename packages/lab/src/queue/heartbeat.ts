// Each run and each worker announces itself in a sorted set in Redis, so that the others know who is connected.

import type { Redis } from "ioredis";

/** How often a process sends a heartbeat, and how long after its last one it still counts as connected. */
export const HEARTBEAT_MS = 500;
const EXPIRY_MS = 5000;

export interface Peer {
  kind: "run" | "worker";
  protocol: string;
  threads: number;
  id: string;
}

const KEY = "flockwork:present";

function nameOf({ kind, protocol, threads, id }: Peer): string {
  return [kind, protocol, threads, id].join(" ");
}

/**
 * Sends a heartbeat, and returns all connected processes. It uses Redis's clock, so the machines' clocks need not
 * agree.
 */
export async function sendHeartbeat(redis: Redis, self: Peer): Promise<Peer[]> {
  const now = 1000 * Number((await redis.time())[0]);
  const [, , , names] = await Promise.all([
    redis.zadd(KEY, now, nameOf(self)),
    redis.zremrangebyscore(KEY, "-inf", now - EXPIRY_MS),
    redis.pexpire(KEY, 2 * EXPIRY_MS),
    redis.zrangebyscore(KEY, "-inf", "+inf"),
  ]);
  return names.map((name) => {
    const [kind, protocol, threads, id] = name.split(" ");
    return {
      kind: kind === "worker" ? kind : "run",
      protocol,
      threads: Number(threads) || 0,
      id,
    };
  });
}

export function leave(redis: Redis, self: Peer): Promise<unknown> {
  return redis.zrem(KEY, nameOf(self));
}
