import { availableParallelism } from "node:os";
import type { MatchResult } from "@flockwork/core";
import type { Batch, Evaluator } from "@flockwork/ga";
import { Piscina, queueOptionsSymbol, type TaskQueue } from "piscina";
import { causeOf, FlockworkError } from "../errors.ts";
import { split } from "./split.ts";

/** A match is a pure function, so one that brings down this many workers will never finish. */
const ATTEMPTS = 4;

/** An evaluator that owns threads or connections. Closing it rejects what is still being played. */
export interface OwnedEvaluator extends Evaluator {
  close(): Promise<void>;
}

type Task = Parameters<TaskQueue["push"]>[0];

/** First in, first out, but with every urgent task ahead of the rest. */
class UrgentFirst implements TaskQueue {
  private readonly lanes: [Task[], Task[]] = [[], []];

  get size(): number {
    return this.lanes[0].length + this.lanes[1].length;
  }

  push(task: Task): void {
    this.lanes[task[queueOptionsSymbol] ? 0 : 1].push(task);
  }

  shift(): Task | null {
    return this.lanes[0].shift() ?? this.lanes[1].shift() ?? null;
  }

  remove(task: Task): void {
    for (const lane of this.lanes) if (lane.includes(task)) lane.splice(lane.indexOf(task), 1);
  }
}

/** Plays matches on worker threads, by default one for each core. */
export class ThreadEvaluator implements OwnedEvaluator {
  private readonly pool: Piscina<Batch, MatchResult[]>;
  private closed = false;

  constructor(
    readonly workers: number = availableParallelism(),
    workerFile: URL = new URL("./worker.js", import.meta.url),
  ) {
    this.pool = new Piscina({
      filename: workerFile.href,
      minThreads: workers,
      maxThreads: workers,
      taskQueue: new UrgentFirst(),
    });
    // A worker that dies while idle is replaced, and nothing is lost with it.
    this.pool.on("error", () => {});
  }

  async play(batch: Batch, urgent = false): Promise<MatchResult[]> {
    const pieces = split(batch, this.workers).map((piece) => this.playWhole(piece, urgent));
    return (await Promise.all(pieces)).flat();
  }

  async close(): Promise<void> {
    this.closed = true;
    await this.pool.destroy();
  }

  /** Plays a batch on one thread, and again on another if that one dies. */
  async playWhole(piece: Batch, urgent = false): Promise<MatchResult[]> {
    const task = { ...piece, [queueOptionsSymbol]: urgent ? {} : null };
    for (let attempt = 1; ; attempt++) {
      if (this.closed) throw new FlockworkError("The workers have been stopped.");
      try {
        return await this.pool.run(task);
      } catch (error) {
        if (attempt < ATTEMPTS) continue;
        throw new FlockworkError(
          `A match failed on ${ATTEMPTS} workers in a row: ${causeOf(error)}`,
        );
      }
    }
  }
}
