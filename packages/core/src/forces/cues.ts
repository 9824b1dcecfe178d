// Cues make a force's weight depend on a boid's state: it is multiplied by exp(Σ gene · cue).

import type { Memory } from "../kernel/memory.ts";
import { Places } from "../kernel/tables.ts";
import type { Definitions, Genes } from "../scenario/scenario.ts";
import { type Rule, type Run, type Runner, ruleOf } from "../senses/rule.ts";

/** A cue's gene evolves within ± this, and the exponent is held within ± the other. */
export const CUE_LIMITS = { gene: 4, exponent: 8 };

const AXES = ["x", "y"];

/** Sets the forces so far aside, so that the next one stands alone. */
function settingAside(): Rule {
  return ruleOf(["aside"], {}, (m) => {
    for (const axis of AXES) {
      m.write(`given ${axis}`, m.column(`boid a${axis}`));
      m.write(`boid a${axis}`, m.number(0));
    }
  });
}

/** Weighs the force that stands alone, and adds back what was set aside. */
export function weighingRule(cues: string[], define: Definitions): Rule {
  const texts = cues.map((cue) => define.cues[cue]);
  return ruleOf(["cues", texts], {}, (m, read) => {
    const exponent = texts
      .map((text, i) => m.multiply(m.value(`gene ${i}`), read(text, "number")[0]))
      .reduce((sum, term) => m.add(sum, term), m.number(0));
    const { exponent: most } = CUE_LIMITS;
    const weight = m.exp(m.min(m.max(exponent, m.number(-most)), m.number(most)));
    for (const axis of AXES)
      m.write(
        `boid a${axis}`,
        m.do("add", m.column(`given ${axis}`), m.multiply(weight, m.column(`boid a${axis}`))),
      );
  });
}

/** What to run before and after a force with some genes. */
export type Cueing = (genes: Genes) => [before: Run, after: Run] | null;

/** It gives null where a force's genes for the cues are all 0, which leaves the very bits of a flock without cues. */
export function cueingOf(
  memory: Memory,
  rows: number,
  runner: Runner,
  cues: string[],
  define: Definitions,
): Cueing {
  if (cues.length === 0) return () => null;
  const { x, y } = new Places(memory, rows);
  const [before, weighing] = [runner.load(settingAside(), { x, y }), weighingRule(cues, define)];
  return (genes) => {
    const alleles = cues.map((cue) => genes[cue]);
    if (alleles.every((allele) => allele === 0)) return null;
    return [before, runner.load(weighing, { x, y, ...Object.fromEntries(alleles.entries()) })];
  };
}
