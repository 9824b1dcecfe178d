// Cues make a force's weight depend on a boid's state: it is multiplied by exp(Σ gene · cue).

import type { LoadedProgram } from "../kernel/loaded-program.ts";
import type { Task } from "../kernel/routine.ts";
import { Places } from "../kernel/tables.ts";
import type { Definitions, Genes } from "../scenario/scenario.ts";
import { keptFor, type Rule, ruleOf } from "../senses/rule.ts";
import { Context, type Runner } from "../senses/runner.ts";
import { readingFormula } from "../senses/scope.ts";

/** A cue's gene evolves within ± `gene`, and the exponent is clamped to ± `exponent`. */
export const CUE_LIMITS = { gene: 4, exponent: 8 };

/** Saves the sum of the forces so far and zeroes it, so that the next force can be weighted by itself. */
const SETTING_ASIDE = ruleOf((m) => {
  for (const [i, part] of m.own("a").entries()) m.write(m.axes[i], part);
  m.setOwn(
    "a",
    m.axes.map(() => m.number(0)),
  );
});

/** Multiplies the force that was just added by its weight, and adds back the sum that was saved. */
export function weighingRule(define: Definitions, cues: string[]): Rule {
  const key = JSON.stringify(cues.map((cue) => [cue, define.cues[cue]]));
  return keptFor(define, key, () =>
    ruleOf((m, lanesOf) => {
      const exponent = cues
        .map((cue) => {
          const [value] = lanesOf(readingFormula(define, `cues ${cue}`, define.cues[cue]).term);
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

export function cueingOf(runner: Runner, define: Definitions): Cueing {
  const { memory, flock } = runner;
  const { cues } = flock.config;
  if (cues.length === 0) return { scans: [], around: () => undefined };
  const [aside, context] = [new Places(memory, flock.capacity), new Context(runner)];
  const before = context.prepare(SETTING_ASIDE).load((axis) => aside.column(axis));
  const { scans, load } = context.prepare(weighingRule(define, cues));
  return {
    scans,
    around: (genes) =>
      cues.some((cue) => genes[cue] !== 0)
        ? [before, load((source, name) => (source === "gene" ? genes[name] : aside.column(source)))]
        : undefined,
  };
}
