import type { Redis } from "ioredis";

/** How often a process says that it is there, and how long that is believed. */
export const BEAT_MS = 500;
const BELIEVED_MS = 5000;

export interface Presence {
  role: "run" | "worker";
  dialect: string;
  threads: number;
  id: string;
}

const KEY = "flockwork:present";

function nameOf({ role, dialect, threads, id }: Presence): string {
  return [role, dialect, threads, id].join(" ");
}

/** Says that a process is there, and returns everyone who is. Redis's own clock is the judge. */
export async function beat(redis: Redis, self: Presence): Promise<Presence[]> {
  const now = 1000 * Number((await redis.time())[0]);
  const [, , , names] = await Promise.all([
    redis.zadd(KEY, now, nameOf(self)),
    redis.zremrangebyscore(KEY, "-inf", now - BELIEVED_MS),
    redis.pexpire(KEY, 2 * BELIEVED_MS),
    redis.zrangebyscore(KEY, "-inf", "+inf"),
  ]);
  return names.map((name) => {
    const [role, dialect, threads, id] = name.split(" ");
    return {
      role: role === "worker" ? role : "run",
      dialect,
      threads: Number(threads) || 0,
      id,
    };
  });
}

export function leave(redis: Redis, self: Presence): Promise<unknown> {
  return redis.zrem(KEY, nameOf(self));
}
