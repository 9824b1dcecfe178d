import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { ENGINE_VERSION } from "@flockwork/core";
import { Worker } from "bullmq";
import { causeOf } from "../errors.ts";
import type { ThreadEvaluator } from "../evaluators/threads.ts";
import { Connections } from "./connection.ts";
import {
  ANSWER_SECONDS,
  type Answer,
  addressSchema,
  answersKey,
  batchFrom,
  PREFIX,
  QUEUE,
} from "./messages.ts";
import { BEAT_MS, beat, leave, onChange, type Presence } from "./presence.ts";

/** A killed worker's jobs go back to the queue once their locks run out. */
const LOCK_MS = 5000;

/** Plays any run's matches on a pool of threads, until the signal fires. */
export async function serveQueue(
  address: string,
  threads: ThreadEvaluator,
  signal: AbortSignal,
  say: (status: string) => void,
): Promise<void> {
  const connections = new Connections(address);
  const redis = connections.open();
  const self: Presence = {
    role: "worker",
    engine: ENGINE_VERSION,
    threads: threads.workers,
    id: randomUUID(),
  };
  const tell = onChange(say);

  const play = async ({ data }: { data: unknown }): Promise<void> => {
    // A job with no address has nobody to answer, and fails out of the queue.
    const { run, piece } = addressSchema.parse(data);
    let answer: Answer;
    try {
      answer = { piece, results: await threads.playWhole(batchFrom(data)) };
    } catch (error) {
      // Leaving is no fault of the job's: it fails here, and its run offers it again.
      if (signal.aborted) throw error;
      answer = { piece, error: causeOf(error) };
    }
    await redis
      .multi()
      .rpush(answersKey(run), JSON.stringify(answer))
      .expire(answersKey(run), ANSWER_SECONDS)
      .exec();
  };
  const worker = new Worker(QUEUE, play, {
    connection: redis,
    prefix: PREFIX,
    // Twice the threads, so that none waits for the network between jobs.
    concurrency: 2 * threads.workers,
    lockDuration: LOCK_MS,
    stalledInterval: LOCK_MS / 4,
    runRetryDelay: BEAT_MS,
    removeOnComplete: { count: 0 },
    removeOnFail: { count: 0 },
  });
  worker.on("error", () => {});

  const look = async (): Promise<void> => {
    if (redis.status !== "ready") return tell(`Waiting for Redis at ${connections.shown}.`);
    const foreign = (await beat(redis, self)).find(
      ({ role, engine }) => role === "run" && engine !== ENGINE_VERSION,
    );
    const refusing = foreign
      ? ` Refusing a run on engine ${foreign.engine}: this is engine ${ENGINE_VERSION}.`
      : "";
    tell(`Serving ${connections.shown} on ${threads.workers} threads.${refusing}`);
  };
  const timer = setInterval(() => look().catch(() => {}), BEAT_MS);
  try {
    if (!signal.aborted) await Promise.race([once(signal, "abort"), connections.refused]);
  } finally {
    clearInterval(timer);
    await connections.close(Promise.all([leave(redis, self), worker.close(true)]));
  }
}
