import { randomUUID } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import { ENGINE_VERSION, type MatchResult, sum } from "@flockwork/core";
import type { Batch } from "@flockwork/ga";
import { Queue } from "bullmq";
import type { Redis } from "ioredis";
import { causeOf, FlockworkError } from "../errors.ts";
import { split } from "../evaluators/split.ts";
import type { OwnedEvaluator } from "../evaluators/threads.ts";
import { printable } from "../input/suggest.ts";
import { Connections } from "./connection.ts";
import { answerFrom, answersKey, type Job, PREFIX, QUEUE } from "./messages.ts";
import { BEAT_MS, beat, leave, onChange, type Presence } from "./presence.ts";

/** A piece with no answer for this long is offered again, in case Redis has lost it. */
const OFFER_AGAIN_MS = 4000;
/** Boid-steps in the smallest job, which is about a whole contest match. */
const SMALLEST_JOB = 100_000;

interface Pending {
  batch: Batch;
  urgent: boolean;
  offered: number;
  resolve(results: MatchResult[]): void;
  reject(error: unknown): void;
}

/**
 * Hands matches to BullMQ. This process alone knows what is still owed, so Redis may lose anything:
 * a lost piece is offered again under the same job id, and a second answer to a piece is ignored.
 */
export class QueueEvaluator implements OwnedEvaluator {
  /** Pieces handed out so far. */
  jobs = 0;
  private readonly self: Presence = {
    role: "run",
    engine: ENGINE_VERSION,
    threads: 0,
    id: randomUUID(),
  };
  private readonly pending = new Map<number, Pending>();
  private readonly connections: Connections;
  private readonly redis: Redis;
  private readonly queue: Queue<Job>;
  private readonly timer: NodeJS.Timeout;
  private readonly tell: (status: string) => void;
  private threads = 1;
  private ended?: unknown;

  /** `tell` hears what is being waited for, and when the waiting ends. */
  constructor(address: string, tell: (status: string) => void) {
    this.connections = new Connections(address);
    this.tell = onChange(tell);
    this.redis = this.connections.open();
    this.queue = new Queue(QUEUE, {
      connection: this.redis,
      prefix: PREFIX,
      streams: { events: { maxLen: 100 } },
    });
    this.queue.on("error", () => {});
    this.connections.refused.catch((error) => this.end(error));
    this.collect(this.connections.open());
    this.timer = setInterval(() => this.look().catch(() => {}), BEAT_MS);
  }

  async play(batch: Batch, urgent = false): Promise<MatchResult[]> {
    if (this.ended) throw this.ended;
    const first = this.jobs;
    const answers = split(batch, this.threads, SMALLEST_JOB).map(
      (piece) =>
        new Promise<MatchResult[]>((resolve, reject) =>
          this.pending.set(this.jobs++, { batch: piece, urgent, offered: 0, resolve, reject }),
        ),
    );
    this.offer(answers.map((_, i) => first + i));
    return (await Promise.all(answers)).flat();
  }

  async close(): Promise<void> {
    const unanswered = [...this.pending.keys()];
    this.end(new FlockworkError("The queue has been closed."));
    const tidy = async (): Promise<void> => {
      await Promise.all(unanswered.map((piece) => this.queue.remove(this.jobId(piece))));
      await Promise.all([
        leave(this.redis, this.self),
        this.redis.del(answersKey(this.self.id)),
        this.queue.close(),
      ]);
    };
    await this.connections.close(tidy());
  }

  private end(reason: unknown): void {
    this.ended ??= reason;
    clearInterval(this.timer);
    for (const { reject } of this.pending.values()) reject(reason);
    this.pending.clear();
  }

  private jobId(piece: number): string {
    return `${this.self.id}-${piece}`;
  }

  private offer(pieces: number[]): void {
    const jobs = pieces.flatMap((piece) => {
      const waiting = this.pending.get(piece);
      if (!waiting) return [];
      waiting.offered = performance.now();
      const data = { run: this.self.id, piece, engine: ENGINE_VERSION, batch: waiting.batch };
      return {
        name: "matches",
        data,
        opts: {
          jobId: this.jobId(piece),
          lifo: waiting.urgent,
          removeOnComplete: true,
          removeOnFail: true,
        },
      };
    });
    if (jobs.length === 0) return;
    this.queue.addBulk(jobs).catch((error) => {
      if (!this.ended)
        this.tell(`Waiting: Redis does not take jobs (${printable(causeOf(error))}).`);
    });
  }

  /** Counts the workers, says what is missing, and offers again what has gone unanswered. */
  private async look(): Promise<void> {
    const { shown } = this.connections;
    if (this.redis.status !== "ready") return this.tell(`Waiting for Redis at ${shown}.`);
    const workers = (await beat(this.redis, this.self)).filter(({ role }) => role === "worker");
    if (this.ended) return;
    const threads = sum(
      workers.filter(({ engine }) => engine === ENGINE_VERSION).map((worker) => worker.threads),
    );
    this.threads = Math.max(1, threads);
    const refusing =
      workers.length > 0
        ? ` Those there have another engine version than ${ENGINE_VERSION}, and refuse.`
        : "";
    this.tell(
      threads > 0
        ? `Playing on ${threads} worker threads through ${shown}.`
        : `Waiting for a worker: start "flockwork worker --redis ${shown}".${refusing}`,
    );
    const overdue = performance.now() - OFFER_AGAIN_MS;
    this.offer(
      [...this.pending].filter(([, { offered }]) => offered < overdue).map(([piece]) => piece),
    );
  }

  private async collect(redis: Redis): Promise<void> {
    while (!this.ended) {
      const [, text = ""] =
        (await redis.blpop(answersKey(this.self.id), 5).catch(() => sleep(100, null))) ?? [];
      const answer = answerFrom(text);
      const waiting = answer && this.pending.get(answer.piece);
      if (!answer || !waiting) continue;
      if ("error" in answer)
        waiting.reject(new FlockworkError(`A worker refused a job: ${printable(answer.error)}.`));
      else if (
        answer.results.map(({ seed }) => seed).join() !==
        waiting.batch.fixtures.map(({ seed }) => seed).join()
      )
        continue;
      else waiting.resolve(answer.results);
      this.pending.delete(answer.piece);
    }
  }
}
