import { randomUUID } from "node:crypto";
import { EventEmitter, once } from "node:events";
import type { Batch } from "@flockwork/ga";
import { Worker } from "bullmq";
import type { Redis } from "ioredis";
import { causeOf, codeOf } from "../errors/errors.ts";
import type { ThreadEvaluator } from "../evaluators/threads.ts";
import { addressFrom } from "./address.ts";
import type { Contact } from "./session.ts";
import { DIALECT } from "./protocol-version.ts";
import { Link } from "./reconnector.ts";
import {
  ANSWER_SECONDS,
  type Answer,
  addressSchema,
  answersKey,
  batchFrom,
  PREFIX,
  QUEUE,
} from "./messages.ts";
import { BEAT_MS, type Presence } from "./heartbeat.ts";

/** A killed worker's jobs go back to the queue once their locks run out. */
const LOCK_MS = 5000;
/** The small jobs of a validation come between the large ones of training, and must not be taken for the rule. */
const REMEMBERED_JOBS = 16;

/** A job that is no JSON, or one that is no longer ours, for which BullMQ has negative codes. */
function concernsOneJob(error: Error): boolean {
  return (
    error instanceof SyntaxError ||
    Number(codeOf(error)) < 0 ||
    error.message.startsWith("could not renew lock")
  );
}

async function send(redis: Redis, run: string, answer: Answer): Promise<void> {
  const replies = await redis
    .multi()
    .rpush(answersKey(run), JSON.stringify(answer))
    .expire(answersKey(run), ANSWER_SECONDS)
    .exec()
    .catch((error: Error & { previousErrors?: Error[] }) => {
      // EXECABORT says only that an earlier command was turned down.
      throw error.previousErrors?.[0] ?? error;
    });
  for (const [error] of replies ?? []) if (error) throw error;
}

/** Plays any run's matches on a pool of threads, until the signal fires. */
export async function serveQueue(
  url: string,
  threads: Pick<ThreadEvaluator, "workers" | "playTimed">,
  signal: AbortSignal,
  tell: (status: string) => void,
): Promise<void> {
  const address = addressFrom(url);
  const self: Presence = {
    role: "worker",
    dialect: DIALECT,
    threads: threads.workers,
    id: randomUUID(),
  };
  const contacts = new EventEmitter().setMaxListeners(0);
  const playing = new Set<Promise<void>>();
  let current: Contact;

  let worker: Worker | undefined;
  /** The numbers of matches in the latest jobs. */
  const sizes: number[] = [];

  /** How many jobs this worker takes at once: enough for two matches a thread, so that no thread waits for the network. Taking more would leave other workers idle. */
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
    // A job with no address has nobody to answer, and fails out of the queue.
    const { run, piece, urgent } = addressSchema.parse(data);
    let answer: Answer;
    try {
      const batch = await batchFrom(data, fetch);
      // The run offers the job again, and sends its scenario with it.
      if (!batch) return;
      holdEnough(batch);
      answer = { piece, ...(await threads.playTimed(batch, urgent)) };
    } catch (error) {
      answer = { piece, error: causeOf(error) };
    }
    // A long match outlasts a break in the connection. A worker that has left waits here for good,
    // so its stopped threads are never reported as the job's fault.
    while (current.signal.aborted) await once(contacts, "begun");
    await send(current.redis, run, answer).catch(current.end);
  };

  const take = ({ data }: { data: unknown }): Promise<void> => {
    const played = play(data).finally(() => playing.delete(played));
    playing.add(played);
    return played;
  };

  const begin = async (contact: Contact): Promise<void> => {
    current = contact;
    contacts.emit("begun");
    // Otherwise every break would add to the threads' backlog. `take` passes their errors on.
    await Promise.allSettled(playing);
    if (contact.signal.aborted) return;
    const own = new Worker(QUEUE, take, {
      connection: contact.redis,
      prefix: PREFIX,
      skipVersionCheck: true,
      concurrency: sizes.length > 0 ? jobsToHold() : 2,
      lockDuration: LOCK_MS,
      stalledInterval: LOCK_MS / 4,
      runRetryDelay: BEAT_MS,
      removeOnComplete: { count: 0 },
      removeOnFail: { count: 0 },
    });
    worker = own;
    // Losing one job is safe, since its run offers it again.
    own.on("error", (error) => concernsOneJob(error) || contact.end(error));
    // In the same tick as the error, or BullMQ starts a pause of five seconds that holds up exit.
    contact.signal.addEventListener("abort", () => own.close(true).catch(contact.end));
  };

  const look = (present: Presence[]): string => {
    const foreign = present.find(({ role, dialect }) => role === "run" && dialect !== DIALECT);
    const refusing = foreign
      ? " A run there has another version of Flockwork, so this worker takes none of its matches."
      : "";
    return `Serving ${address.shown} on ${threads.workers} threads.${refusing}`;
  };

  const link = new Link(address, { self, begin, look }, tell);
  try {
    if (!signal.aborted) await Promise.race([once(signal, "abort"), link.done]);
  } finally {
    await link.close();
  }
}
