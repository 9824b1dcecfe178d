import { randomUUID } from "node:crypto";
import { count } from "@flockwork/analysis";
import { type MatchResult, packedTracks, sum } from "@flockwork/core";
import type { Batch } from "@flockwork/ga";
import { Queue } from "bullmq";
import type { Redis } from "ioredis";
import { FlockworkError } from "../errors/errors.ts";
import { printable } from "../errors/suggest.ts";
import type { OwnedEvaluator } from "../evaluators/threads.ts";
import { addressFrom } from "./address.ts";
import { answerFrom } from "./answers.ts";
import type { Peer } from "./heartbeat.ts";
import { jobSizes, type WorkerCounts } from "./job-sizes.ts";
import {
  ANSWER_SECONDS,
  answersKey,
  digestOf,
  type Job,
  jobBatchOf,
  PREFIX,
  QUEUE,
  scenarioKey,
  tracksKey,
} from "./messages.ts";
import { PROTOCOL_VERSION } from "./protocol-version.ts";
import { Reconnector } from "./reconnector.ts";
import type { Session } from "./session.ts";

/** A piece with no answer for this long is offered again, in case Redis has lost it. */
const OFFER_AGAIN_MS = 4000;
/** A scenario that is in use is sent again this often, well before it expires. */
const SEND_AGAIN_MS = (1000 * ANSWER_SECONDS) / 4;

/**
 * A scenario, with the time `at` which it was last sent to Redis, and a moving average of what a match takes one
 * thread.
 */
interface SentScenario {
  text: string;
  digest: string;
  /** The digest of its tracks, if it has any. */
  tracks?: string;
  at: number;
  matchMs?: number;
}

interface Pending {
  batch: Batch;
  scenario: SentScenario;
  urgent: boolean;
  offered: number;
  resolve(results: MatchResult[]): void;
  reject(error: unknown): void;
}

/**
 * Plays matches on remote workers through BullMQ. This process keeps the only record of which pieces are unanswered, so
 * Redis may lose anything: a lost piece is offered again under the same job id, and a second answer to a piece is
 * ignored.
 */
export class QueueEvaluator implements OwnedEvaluator {
  /** Pieces handed out so far. */
  jobs = 0;
  private readonly self: Peer = {
    kind: "run",
    protocol: PROTOCOL_VERSION,
    threads: 0,
    id: randomUUID(),
  };
  private readonly pending = new Map<number, Pending>();
  private readonly reconnector: Reconnector;
  /** The latest session and its queue, once there has been one. */
  private current?: { session: Session; queue: Queue<Job> };
  private readonly scenarios = new Map<string, SentScenario>();
  private readonly tracksSent = new Set<string>();
  private counts: WorkerCounts = { workers: 1, threads: 1 };
  private ended?: unknown;

  /** `tell` receives a status for the user whenever that changes, such as what is being waited for. */
  constructor(url: string, tell: (status: string) => void) {
    const address = addressFrom(url);
    this.reconnector = new Reconnector(
      address,
      {
        self: this.self,
        begin: (session) => this.begin(session),
        onHeartbeat: (peers) => this.onHeartbeat(peers, address.shown),
      },
      tell,
    );
    this.reconnector.done.catch((error) => this.end(error));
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
    const answers = jobSizes(fixtures.length, this.counts, scenario.matchMs).map(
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
    this.offer(pieces.splice(0, this.counts.workers));
    setImmediate(() => this.offer(pieces));
    return (await Promise.all(answers)).flat();
  }

  async close(): Promise<void> {
    const unanswered = [...this.pending.keys()];
    this.end(new FlockworkError("The queue has been closed."));
    await this.reconnector.close(async () => {
      await Promise.all(unanswered.map((piece) => this.current?.queue.remove(this.jobId(piece))));
      await this.current?.session.redis.del(answersKey(this.self.id));
    });
  }

  private async begin(session: Session): Promise<void> {
    // The queue has no connection or timer of its own, so it needs no closing when its session ends.
    const queue = new Queue<Job>(QUEUE, {
      connection: session.redis,
      prefix: PREFIX,
      skipVersionCheck: true,
      streams: { events: { maxLen: 100 } },
    });
    queue.on("error", session.end);
    this.current = { session, queue };
    for (const scenario of this.scenarios.values()) scenario.at = -Infinity;
    this.offer([...this.pending.keys()]);
    await this.collect(session.open());
  }

  private end(reason: unknown): void {
    this.ended ??= reason;
    for (const { reject } of this.pending.values()) reject(reason);
    this.pending.clear();
  }

  private jobId(piece: number): string {
    return `${this.self.id}-${piece}`;
  }

  /** Stores a scenario in Redis, unless that was done in the last `within` milliseconds. */
  private send(scenario: SentScenario, within: number): void {
    if (!this.current || performance.now() - scenario.at < within) return;
    scenario.at = performance.now();
    const { redis, end } = this.current.session;
    redis.set(scenarioKey(scenario.digest), scenario.text, "EX", ANSWER_SECONDS).catch(end);
    const { tracks } = scenario;
    if (!tracks) return;
    // Tracks are large, so after the first time they are written only if Redis has lost them. Until they are there,
    // workers leave the jobs unanswered.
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
    // With no live session there is nothing to do, since the next one begins by offering all that is pending.
    if (!this.current || this.current.session.signal.aborted) return;
    const { queue, session } = this.current;
    for (const piece of pieces) {
      const waiting = this.pending.get(piece);
      if (!waiting) continue;
      // Whatever lost a piece may have lost its scenario too.
      this.send(waiting.scenario, waiting.offered > 0 ? OFFER_AGAIN_MS : SEND_AGAIN_MS);
      waiting.offered = performance.now();
      const { urgent, scenario } = waiting;
      const batch = jobBatchOf(waiting.batch, scenario.digest);
      queue
        .add(
          "matches",
          { run: this.self.id, piece, urgent, batch },
          { jobId: this.jobId(piece), lifo: urgent, removeOnComplete: true, removeOnFail: true },
        )
        .catch(session.end);
    }
  }

  /** Offers again what has gone unanswered, counts the workers, and says what is missing. */
  private onHeartbeat(peers: Peer[], shown: string): string {
    const overdue = performance.now() - OFFER_AGAIN_MS;
    this.offer(
      [...this.pending].filter(([, { offered }]) => offered < overdue).map(([piece]) => piece),
    );
    const workers = peers.filter(({ kind }) => kind === "worker");
    const able = workers.filter(({ protocol }) => protocol === PROTOCOL_VERSION);
    const threads = sum(able.map((worker) => worker.threads));
    this.counts = { workers: Math.max(1, able.length), threads: Math.max(1, threads) };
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
      const [, packed] = (await redis.blpopBuffer(answersKey(this.self.id), 5)) ?? [];
      const answer = packed && answerFrom(packed);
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
