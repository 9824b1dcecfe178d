import { randomUUID } from "node:crypto";
import { count } from "@flockwork/analysis";
import { type MatchResult, packedTracks, sum } from "@flockwork/core";
import type { Batch } from "@flockwork/ga";
import { Queue } from "bullmq";
import type { Redis } from "ioredis";
import { FlockworkError } from "../errors/errors.ts";
import type { OwnedEvaluator } from "../evaluators/threads.ts";
import { printable } from "../errors/suggest.ts";
import { addressFrom } from "./address.ts";
import type { Contact } from "./session.ts";
import { DIALECT } from "./protocol-version.ts";
import { jobSizes, type Pool } from "./job-sizes.ts";
import { Link } from "./reconnector.ts";
import {
  ANSWER_SECONDS,
  answerFrom,
  answersKey,
  digestOf,
  type Job,
  PREFIX,
  QUEUE,
  scenarioKey,
  tracksKey,
} from "./messages.ts";
import type { Presence } from "./heartbeat.ts";

/** A piece with no answer for this long is offered again, in case Redis has lost it. */
const OFFER_AGAIN_MS = 4000;
/** A scenario that is in use is sent again this often, well before it expires. */
const SEND_AGAIN_MS = (1000 * ANSWER_SECONDS) / 4;

/** A scenario, with when it was last sent to Redis, and what a match of it takes one thread. */
interface Sent {
  text: string;
  digest: string;
  /** The digest of its tracks, if it has any. */
  tracks?: string;
  at: number;
  matchMs?: number;
}

interface Pending {
  batch: Batch;
  scenario: Sent;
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
    dialect: DIALECT,
    threads: 0,
    id: randomUUID(),
  };
  private readonly pending = new Map<number, Pending>();
  private readonly link: Link;
  /** The latest way to Redis, if there has been one. */
  private way?: { contact: Contact; queue: Queue<Job> };
  private readonly scenarios = new Map<string, Sent>();
  private readonly tracksSent = new Set<string>();
  private pool: Pool = { workers: 1, threads: 1 };
  private ended?: unknown;

  /** `tell` hears what is being waited for, and when the waiting ends. */
  constructor(url: string, tell: (status: string) => void) {
    const address = addressFrom(url);
    this.link = new Link(
      address,
      {
        self: this.self,
        begin: (contact) => this.begin(contact),
        look: (present) => this.look(present, address.shown),
      },
      tell,
    );
    this.link.done.catch((error) => this.end(error));
  }

  async play(batch: Batch, urgent = false): Promise<MatchResult[]> {
    if (this.ended) throw this.ended;
    const first = this.jobs;
    const text = JSON.stringify(batch.scenario);
    const scenario = this.scenarios.get(text) ?? {
      text,
      digest: digestOf(text),
      tracks: batch.scenario.tracks?.data?.digest,
      at: -Infinity,
    };
    this.scenarios.set(text, scenario);
    const fixtures = [...batch.fixtures];
    const answers = jobSizes(fixtures.length, this.pool, scenario.matchMs).map(
      (size) =>
        new Promise<MatchResult[]>((resolve, reject) => {
          const piece = { ...batch, fixtures: fixtures.splice(0, size) };
          this.pending.set(this.jobs++, {
            batch: piece,
            scenario,
            urgent,
            offered: 0,
            resolve,
            reject,
          });
        }),
    );
    // Every worker can start on a job while the rest are being written.
    const pieces = answers.map((_, i) => first + i);
    this.offer(pieces.splice(0, this.pool.workers));
    setImmediate(() => this.offer(pieces));
    return (await Promise.all(answers)).flat();
  }

  async close(): Promise<void> {
    const unanswered = [...this.pending.keys()];
    this.end(new FlockworkError("The queue has been closed."));
    await this.link.close(async () => {
      await Promise.all(unanswered.map((piece) => this.way?.queue.remove(this.jobId(piece))));
      await this.way?.contact.redis.del(answersKey(this.self.id));
    });
  }

  private async begin(contact: Contact): Promise<void> {
    // It owns no connection and no timer, so it ends with its contact.
    const queue = new Queue<Job>(QUEUE, {
      connection: contact.redis,
      prefix: PREFIX,
      skipVersionCheck: true,
      streams: { events: { maxLen: 100 } },
    });
    queue.on("error", contact.end);
    this.way = { contact, queue };
    for (const scenario of this.scenarios.values()) scenario.at = -Infinity;
    this.offer([...this.pending.keys()]);
    await this.collect(contact.open());
  }

  private end(reason: unknown): void {
    this.ended ??= reason;
    for (const { reject } of this.pending.values()) reject(reason);
    this.pending.clear();
  }

  private jobId(piece: number): string {
    return `${this.self.id}-${piece}`;
  }

  /** Leaves a scenario in Redis, unless that was done within the last so many milliseconds. */
  private send(scenario: Sent, within: number): void {
    if (!this.way || performance.now() - scenario.at < within) return;
    scenario.at = performance.now();
    const { redis, end } = this.way.contact;
    redis.set(scenarioKey(scenario.digest), scenario.text, "EX", ANSWER_SECONDS).catch(end);
    const { tracks } = scenario;
    if (!tracks) return;
    // Tracks are large, so they are written only if Redis lacks them. Until they are there, a worker's jobs go unanswered.
    const write = (): Promise<unknown> =>
      redis.set(
        tracksKey(tracks),
        Buffer.from(packedTracks(tracks)).toString("base64"),
        "EX",
        ANSWER_SECONDS,
      );
    const sent = this.tracksSent.has(tracks);
    this.tracksSent.add(tracks);
    (sent
      ? redis.expire(tracksKey(tracks), ANSWER_SECONDS).then((there) => there || write())
      : write()
    ).catch(end);
  }

  private offer(pieces: number[]): void {
    // The next contact begins by offering all that is pending.
    if (!this.way || this.way.contact.signal.aborted) return;
    const { queue, contact } = this.way;
    for (const piece of pieces) {
      const waiting = this.pending.get(piece);
      if (!waiting) continue;
      // Whatever lost a piece may have lost its scenario too.
      this.send(waiting.scenario, waiting.offered > 0 ? OFFER_AGAIN_MS : SEND_AGAIN_MS);
      waiting.offered = performance.now();
      const { urgent, scenario } = waiting;
      const batch = { ...waiting.batch, scenario: scenario.digest };
      queue
        .add(
          "matches",
          { run: this.self.id, piece, urgent, batch },
          { jobId: this.jobId(piece), lifo: urgent, removeOnComplete: true, removeOnFail: true },
        )
        .catch(contact.end);
    }
  }

  /** Offers again what has gone unanswered, counts the workers, and says what is missing. */
  private look(present: Presence[], shown: string): string {
    const overdue = performance.now() - OFFER_AGAIN_MS;
    this.offer(
      [...this.pending].filter(([, { offered }]) => offered < overdue).map(([piece]) => piece),
    );
    const workers = present.filter(({ role }) => role === "worker");
    const able = workers.filter(({ dialect }) => dialect === DIALECT);
    const threads = sum(able.map((worker) => worker.threads));
    this.pool = { workers: Math.max(1, able.length), threads: Math.max(1, threads) };
    const others = workers.length - able.length;
    const unable =
      others > 0
        ? ` ${count(others, "worker there has", "workers there have")} another version of Flockwork, and cannot play this run. Install the version there that "flockwork --version" prints here.`
        : "";
    return threads > 0
      ? `Playing on ${threads} worker threads through ${shown}.${unable}`
      : `Waiting for a worker: start "flockwork worker --redis ${shown}".${unable}`;
  }

  private async collect(redis: Redis): Promise<void> {
    while (!this.ended) {
      const [, text = ""] = (await redis.blpop(answersKey(this.self.id), 5)) ?? [];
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
      else {
        const [{ scenario }, matchMs] = [waiting, answer.threadMs / answer.results.length];
        scenario.matchMs = 0.8 * (scenario.matchMs ?? matchMs) + 0.2 * matchMs;
        waiting.resolve(answer.results);
      }
      this.pending.delete(answer.piece);
    }
  }
}
