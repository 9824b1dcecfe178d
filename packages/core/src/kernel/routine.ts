import type { Calls } from "./kernel.ts";
import type { Memory } from "./memory.ts";

/** A request for the kernel, with a `followUp` to call if the kernel returns true for it; or a JavaScript function. */
export type Task = { address: number; followUp?(): void } | (() => void);

export function perform(calls: Calls, task: Task): void {
  if (typeof task === "function") task();
  else if (calls.perform(task.address)) task.followUp?.();
}

/** A fixed list of tasks that is done again and again. Consecutive requests take only one call into WebAssembly. */
export class Routine {
  /** The address of each task's request, or 0 for a JavaScript function, at which the kernel returns. */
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
      ...tasks.map((task) => (typeof task === "function" ? task : task.followUp)),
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
