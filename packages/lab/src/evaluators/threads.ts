import { type MatchResult, packedTracks, sum } from "@flockwork/core";
import type { Batch, Evaluator } from "@flockwork/ga";
import { Piscina, queueOptionsSymbol, type TaskQueue } from "piscina";
import { causeOf, FlockworkError } from "../errors/errors.ts";
import { usableCores } from "./cores.ts";
import { splitForThreads } from "./split-for-threads.ts";
import type { Timed } from "./worker.ts";

/** A match is a pure function, so one that brings down this many workers will never finish. */
const ATTEMPTS = 4;

/**
 * Piscina first tries to load a thread's file with `require()`, and Node 20 can abort the whole process if the thread
 * is stopped meanwhile, as it is after an early error or Ctrl-C. With this flag, piscina falls back on `import()`.
 */
const THREAD_FLAGS = ["--no-experimental-require-module"].filter((flag) =>
  process.allowedNodeEnvironmentFlags.has(flag),
);

/** An evaluator that owns threads or connections. Closing it rejects what is still being played. */
export interface OwnedEvaluator extends Evaluator {
  /** Steps played so far, those of unfinished matches included, if it can tell. */
  readonly steps?: number;
  close(): Promise<void>;
}

type Task = Parameters<TaskQueue["push"]>[0];

/** First in, first out, but with every urgent task ahead of the rest. */
class UrgentFirst implements TaskQueue {
  private readonly queues: [Task[], Task[]] = [[], []];

  get size(): number {
    return this.queues[0].length + this.queues[1].length;
  }

  push(task: Task): void {
    this.queues[task[queueOptionsSymbol] ? 0 : 1].push(task);
  }

  /** The pool takes the next task before it knows whether a thread is free, and may put it back. */
  unshift(task: Task): void {
    this.queues[task[queueOptionsSymbol] ? 0 : 1].unshift(task);
  }

  shift(): Task | null {
    return this.queues[0].shift() ?? this.queues[1].shift() ?? null;
  }

  remove(task: Task): void {
    for (const queue of this.queues) if (queue.includes(task)) queue.splice(queue.indexOf(task), 1);
  }
}

/** Plays matches on worker threads, by default one for each core. */
export class ThreadEvaluator implements OwnedEvaluator {
  private readonly pool: Piscina<Batch, Timed>;
  private readonly played = new BigInt64Array(new SharedArrayBuffer(8));
  /** The reject function of each task that is under way. */
  private readonly unsettled = new Set<(error: Error) => void>();
  private closed = false;

  constructor(
    readonly workers: number = usableCores(),
    workerFile: URL = new URL("./worker.js", import.meta.url),
  ) {
    this.pool = new Piscina({
      filename: workerFile.href,
      name: "timed",
      execArgv: THREAD_FLAGS,
      minThreads: workers,
      maxThreads: workers,
      taskQueue: new UrgentFirst(),
      stricterFIFO: true,
      workerData: this.played,
    });
    // The pool stops replacing threads once one has failed to start. While any is left, that costs only
    // speed. With none, its tasks would wait for ever.
    let cause = "it ended as it started";
    this.pool.on("error", (error) => {
      cause = causeOf(error);
    });
    this.pool.on("workerDestroy", () =>
      setImmediate(() => {
        if (this.closed || this.pool.threads.length > 0) return;
        const advice = "Flockwork's files may be incomplete: install or build it again.";
        for (const fail of this.unsettled)
          fail(new FlockworkError(`No worker thread can start: ${cause}. ${advice}`));
      }),
    );
  }

  get steps(): number {
    return Number(Atomics.load(this.played, 0));
  }

  async play(batch: Batch, urgent = false): Promise<MatchResult[]> {
    return (await this.playTimed(batch, urgent)).results;
  }

  /** Like `play`, but it also returns the total milliseconds that the threads spent on the batch. */
  async playTimed(batch: Batch, urgent = false): Promise<Timed> {
    const pieces = await Promise.all(
      splitForThreads(batch, this.workers).map((piece) => this.playWhole(piece, urgent)),
    );
    return {
      results: pieces.flatMap(({ results }) => results),
      threadMs: sum(pieces.map(({ threadMs }) => threadMs)),
    };
  }

  async close(): Promise<void> {
    this.closed = true;
    await this.pool.destroy();
  }

  /** Plays a batch on one thread, and again on another if that one dies. */
  async playWhole(piece: Batch, urgent = false): Promise<Timed> {
    const digest = piece.scenario.tracks?.data?.digest;
    const tracks = digest ? packedTracks(digest) : undefined;
    const task = { ...piece, tracks, [queueOptionsSymbol]: urgent ? {} : null };
    for (let attempt = 1; ; attempt++) {
      if (this.closed) throw new FlockworkError("The workers have been stopped.");
      try {
        return await new Promise((resolve, reject) => {
          this.unsettled.add(reject);
          this.pool
            .run(task)
            .then(resolve, reject)
            .finally(() => this.unsettled.delete(reject));
        });
      } catch (error) {
        if (error instanceof FlockworkError) throw error;
        if (attempt < ATTEMPTS) continue;
        throw new FlockworkError(
          `A match failed on ${ATTEMPTS} workers in a row: ${causeOf(error)}`,
        );
      }
    }
  }
}
