// Cues make a force's weight depend on a boid's state: it is multiplied by exp(Σ gene · cue).

import type { LoadedProgram } from "../kernel/loaded-program.ts";
import type { Task } from "../kernel/routine.ts";
import { Positions } from "../kernel/tables.ts";
import type { Definitions, Genes } from "../scenario/scenario.ts";
import { type BoidProgram, boidProgram } from "../senses/boid-program.ts";
import { cached } from "../senses/cache.ts";
import type { FlockContext } from "../senses/flock-context.ts";
import { ProgramLoader } from "../senses/program-loader.ts";
import { measureOrCueFormula } from "../senses/scope.ts";

/** A cue's gene evolves within ± `gene`, and the exponent is clamped to ± `exponent`. */
export const CUE_LIMITS = { gene: 4, exponent: 8 };

/** Saves the sum of the forces so far and zeroes it, so that the next force can be weighted by itself. */
const SETTING_ASIDE = boidProgram((m) => {
  for (const [i, part] of m.own("a").entries()) m.write(m.axes[i], part);
  m.setOwn(
    "a",
    m.axes.map(() => m.number(0)),
  );
});

/** Multiplies the force that was just added by its weight, and adds back the sum that was saved. */
function weightingProgram(define: Definitions, cues: string[]): BoidProgram {
  const key = JSON.stringify(cues.map((cue) => [cue, define.cues[cue]]));
  return cached(define, key, () =>
    boidProgram((m, lanesOf) => {
      const exponent = cues
        .map((cue) => {
          const [value] = lanesOf(
            measureOrCueFormula(define, `cues ${cue}`, define.cues[cue]).term,
          );
          return m.multiply(m.value(`gene ${cue}`), value);
        })
        .reduce((sum, term) => m.add(sum, term), m.number(0));
      const { exponent: most } = CUE_LIMITS;
      const weight = m.exp(m.min(m.max(exponent, m.number(-most)), m.number(most)));
      m.setOwn(
        "a",
        m.own("a").map((part, i) => m.do("add", m.column(m.axes[i]), m.multiply(weight, part))),
      );
    }),
  );
}

export interface Cueing {
  /** The scans that work out the folds in the cues. */
  scans: Task[];
  /**
   * The programs to execute before and after a force. There are none if its genes for the cues are all 0, so that the
   * result then has exactly the bits of a flock without cues.
   */
  around(genes: Genes): [before: LoadedProgram, after: LoadedProgram] | undefined;
}

export function cueingOf(context: FlockContext, define: Definitions): Cueing {
  const { memory, flock } = context;
  const { cues } = flock.config;
  if (cues.length === 0) return { scans: [], around: () => undefined };
  const [aside, loader] = [new Positions(memory, flock.capacity), new ProgramLoader(context)];
  const before = loader.prepare(SETTING_ASIDE).load((axis) => aside.column(axis));
  const { scans, load } = loader.prepare(weightingProgram(define, cues));
  return {
    scans,
    around: (genes) =>
      cues.some((cue) => genes[cue] !== 0)
        ? [before, load((source, name) => (source === "gene" ? genes[name] : aside.column(source)))]
        : undefined,
  };
}
