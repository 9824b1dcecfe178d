import { randomUUID } from "node:crypto";
import { EventEmitter, once } from "node:events";
import type { Batch } from "@flockwork/ga";
import { Worker } from "bullmq";
import type { Redis } from "ioredis";
import { causeOf, codeOf } from "../errors/errors.ts";
import type { ThreadEvaluator } from "../evaluators/threads.ts";
import { addressFrom } from "./address.ts";
import { type JobAnswer, packAnswer } from "./answers.ts";
import { HEARTBEAT_MS, type Peer } from "./heartbeat.ts";
import {
  ANSWER_SECONDS,
  answersKey,
  batchFrom,
  jobHeaderSchema,
  PREFIX,
  QUEUE,
} from "./messages.ts";
import { PROTOCOL_VERSION } from "./protocol-version.ts";
import { Reconnector } from "./reconnector.ts";
import type { Session } from "./session.ts";

/** A killed worker's jobs go back to the queue once their locks run out. */
const LOCK_MS = 5000;
/**
 * `jobsToHold` goes by the largest of this many recent jobs, so that the small jobs of validation, which come between
 * the large ones of training, do not mislead it.
 */
const REMEMBERED_JOBS = 16;

/**
 * Whether an error affects only one job: its JSON is invalid, or this worker has lost its lock (BullMQ's negative
 * codes).
 */
function concernsOneJob(error: Error): boolean {
  return (
    error instanceof SyntaxError ||
    Number(codeOf(error)) < 0 ||
    error.message.startsWith("could not renew lock")
  );
}

async function send(redis: Redis, run: string, answer: JobAnswer): Promise<void> {
  const key = answersKey(run);
  // This is no transaction, because ioredis takes longer to make one than to send the answer. If the connection breaks
  // between the two commands, the run's next answer sets the expiry.
  await Promise.all([redis.rpush(key, packAnswer(answer)), redis.expire(key, ANSWER_SECONDS)]);
}

/** Plays any run's matches on a pool of threads, until the signal fires. */
export async function serveQueue(
  url: string,
  threads: Pick<ThreadEvaluator, "workers" | "playTimed">,
  signal: AbortSignal,
  tell: (status: string) => void,
): Promise<void> {
  const address = addressFrom(url);
  const self: Peer = {
    kind: "worker",
    protocol: PROTOCOL_VERSION,
    threads: threads.workers,
    id: randomUUID(),
  };
  const sessions = new EventEmitter().setMaxListeners(0);
  const playing = new Set<Promise<void>>();
  let current: Session;

  let worker: Worker | undefined;
  /** The numbers of matches in the latest jobs. */
  const sizes: number[] = [];

  /**
   * How many jobs this worker takes at once. That is enough for two matches a thread, so that no thread waits for the
   * network. Taking more would leave other workers idle.
   */
  const jobsToHold = (): number =>
    Math.max(2, Math.ceil((2 * threads.workers) / Math.max(1, ...sizes)));
  const holdEnough = ({ fixtures }: Batch): void => {
    if (sizes.push(fixtures.length) > REMEMBERED_JOBS) sizes.shift();
    if (worker) worker.concurrency = jobsToHold();
  };

  const fetch = (key: string): Promise<string | null> =>
    current.redis.get(key).catch((error: unknown) => {
      current.end(error);
      return null;
    });

  const play = async (data: unknown): Promise<void> => {
    // A job with no valid header cannot be answered, so this throws, and BullMQ removes the job.
    const { run, piece, urgent } = jobHeaderSchema.parse(data);
    let answer: JobAnswer;
    try {
      const batch = await batchFrom(data, fetch);
      // Redis has lost the scenario. The run will offer the job again, and send its scenario with it.
      if (!batch) return;
      holdEnough(batch);
      answer = { piece, ...(await threads.playTimed(batch, urgent)) };
    } catch (error) {
      answer = { piece, error: causeOf(error) };
    }
    // If the connection broke during the matches, the answer waits for the next session. A worker that is shutting down
    // waits here for ever, so the error from its stopped threads is never reported as the job's fault.
    while (current.signal.aborted) await once(sessions, "begun");
    await send(current.redis, run, answer).catch(current.end);
  };

  const take = ({ data }: { data: unknown }): Promise<void> => {
    const played = play(data).finally(() => playing.delete(played));
    playing.add(played);
    return played;
  };

  const begin = async (session: Session): Promise<void> => {
    current = session;
    sessions.emit("begun");
    // Jobs from the last session finish first, or each reconnection would add to the threads' backlog. `take` passes
    // their errors on.
    await Promise.allSettled(playing);
    if (session.signal.aborted) return;
    const own = new Worker(QUEUE, take, {
      connection: session.redis,
      prefix: PREFIX,
      skipVersionCheck: true,
      concurrency: sizes.length > 0 ? jobsToHold() : 2,
      lockDuration: LOCK_MS,
      stalledInterval: LOCK_MS / 4,
      runRetryDelay: HEARTBEAT_MS,
      removeOnComplete: { count: 0 },
      removeOnFail: { count: 0 },
    });
    worker = own;
    // Losing one job is safe, since its run offers it again.
    own.on("error", (error) => concernsOneJob(error) || session.end(error));
    // The worker must close in the same tick as the error, or BullMQ starts a pause of five seconds that delays the
    // exit.
    session.signal.addEventListener("abort", () => own.close(true).catch(session.end));
  };

  const onHeartbeat = (peers: Peer[]): string => {
    const foreign = peers.find(
      ({ kind, protocol }) => kind === "run" && protocol !== PROTOCOL_VERSION,
    );
    const refusing = foreign
      ? " A run there has another version of Flockwork, so this worker takes none of its matches."
      : "";
    return `Serving ${address.shown} on ${threads.workers} threads.${refusing}`;
  };

  const reconnector = new Reconnector(address, { self, begin, onHeartbeat }, tell);
  try {
    if (!signal.aborted) await Promise.race([once(signal, "abort"), reconnector.done]);
  } finally {
    await reconnector.close();
  }
}
