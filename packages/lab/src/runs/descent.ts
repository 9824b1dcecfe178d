import { type Descent, evenlySpaced } from "@flockwork/analysis";
import type { FlockName } from "@flockwork/core";
import type { RunReader } from "./reader.ts";
import { championRecordsOf } from "./state.ts";

/**
 * The champion's line of ancestors, following the fitter of two parents. If the champion has no parents, as under
 * CMA-ES, the line is that of the earlier champions. A line longer than `most` is thinned evenly.
 */
export function descentOf(run: RunReader, flock: FlockName, most: number): Descent {
  const holder = championRecordsOf(run)[run.flocks.indexOf(flock)]?.holder;
  if (!holder) return { of: "champions", line: [] };
  const at = (
    generation: number,
    slot: number,
  ): Descent["line"][number] & { parents: number[] } => {
    const { genome, fitness, parents } = run.member(generation, flock, slot);
    return { generation, slot, genome, fitness, parents };
  };
  const line = [at(holder.generation, holder.slot)];
  for (let [child] = line; child.parents.length > 0; line.push(child)) {
    const { generation, parents } = child;
    child = parents
      .map((slot) => at(generation - 1, slot))
      .reduce((a, b) => (b.fitness > a.fitness ? b : a));
  }
  const of = line.length > 1 ? "ancestors" : "champions";
  for (const generation of of === "champions" ? evenlySpaced(run.length, most).reverse() : []) {
    const { championGeneration, championSlot } = run.generation(generation, flock);
    if (championGeneration < line[line.length - 1].generation)
      line.push(at(championGeneration, championSlot));
  }
  const kept = evenlySpaced(line.length, most).map((i) => line[i]);
  return { of, line: kept.reverse().map(({ parents: _, ...step }) => step) };
}
