// The targets that four observers are tested against. An *entry* is the address of a target's x.
// Entries lie `entryStep` apart, in runs, and always rise. They point to copies (see scratch.ts) on the
// grid and where velocities are wanted, and otherwise into the targets' own column.

/** Pairs of addresses, up to `runsEnd`: a run's first entry, and the one after its last. */
export const RUNS = memory.data(9 * 8, 16);
export let runsEnd: usize = RUNS;
/** The bytes from a target's x to its y, and from one entry to the next. */
export let yStep: usize = 0, entryStep: usize = 0;

@inline
export function setSteps(toY: usize, entry: usize): void {
  yStep = toY;
  entryStep = entry;
}

@inline
export function clearRuns(): void {
  runsEnd = RUNS;
}

@inline
export function addRun(from: usize, to: usize): void {
  store<usize>(runsEnd, from);
  store<usize>(runsEnd, to, 4);
  runsEnd += 8 * <usize>(to > from);
}
