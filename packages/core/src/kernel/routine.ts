import type { Calls } from "./kernel.ts";
import type { Memory } from "./memory.ts";

/** A request for the kernel, with what to do if it wants attention; or work for JavaScript. */
export type Task = { address: number; attend?(): void } | (() => void);

export function perform(calls: Calls, task: Task): void {
  if (typeof task === "function") task();
  else if (calls.perform(task.address)) task.attend?.();
}

/** Tasks that are done in order, again and again. Requests that follow one another take one call. */
export class Routine {
  /** Each task's request, or 0 where the kernel hands back. */
  private readonly list: Int32Array;
  private readonly address: number;
  private readonly callbacks: ((() => void) | undefined)[];

  constructor(
    memory: Memory,
    private readonly calls: Calls,
    tasks: Task[],
  ) {
    this.list = memory.integers(tasks.length + 1).subarray(0, tasks.length);
    this.address = this.list.byteOffset;
    this.list.set(tasks.map((task) => (typeof task === "function" ? 0 : task.address)));
    this.callbacks = [
      ...tasks.map((task) => (typeof task === "function" ? task : task.attend)),
      undefined,
    ];
  }

  run(): void {
    const { list, calls, callbacks } = this;
    for (let at = 0; at < list.length; at++) {
      if (list[at] !== 0) at = calls.performFrom(this.address, at);
      callbacks[at]?.();
    }
  }
}
