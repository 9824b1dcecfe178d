// Writes the terms of a boid's formula into a program.

import { type Draw, evaluator, type Fold, type Term } from "../formula/formula.ts";
import type { Kind } from "../formula/operations.ts";
import { componentsIn } from "../formula/operations.ts";
import type { LaneArithmetic } from "../kernel/lane-arithmetic.ts";
import type { Lanes } from "../kernel/program.ts";
import { Hash } from "../math/hash.ts";
import type { Pair } from "./pairs.ts";
import { BOID_WORDS, OTHER_WORDS, SENSE_WORDS } from "./vocabulary.ts";

export type FoldTerm = Term & Fold;

/** What the terms of one program are read from. */
export interface Sources {
  /** Whether a gene is a column, which suits a program that serves boids of several genomes. */
  geneColumns: boolean;
  /** The slots of the columns in which an earlier scan has left a fold. */
  foldSlots(fold: FoldTerm): string[];
  /** The current target, inside a fold. */
  pair?: Pair;
}

/** A number in [0, 1) that is a hash of the seed, the flock, the boid, the step and the site of the draw. */
function uniform(m: LaneArithmetic, site: string): Lanes {
  const hash = new Hash();
  for (const letter of site) hash.add(letter.charCodeAt(0));
  const key = m.value(Number.parseInt(hash.toString().slice(8), 16) | 0);
  return m.random(m.shared("now salt"), key, m.shared("now step"), m.column("boid id"));
}

/** The Box-Muller transform gives two independent normal deviates. */
function drawn(m: LaneArithmetic, { draw, site }: Draw): Lanes[] {
  const first = uniform(m, site);
  if (draw === "uniform") return [first];
  const size = m.sqrt(m.multiply(m.number(-2), m.log(m.subtract(m.number(1), first))));
  const turns = uniform(m, `${site} angle`);
  const pair = (draw === "gauss" ? [0] : [0, 0.25]).map((ahead) =>
    m.multiply(size, m.sinTurns(m.add(turns, m.number(ahead)))),
  );
  return draw === "gaussVec" && m.dimensions === 3
    ? [...pair, ...drawn(m, { draw: "gauss", site: `${site} z` })]
    : pair;
}

/** Gives the lanes of each component of a term. The names are those that scope.ts gives. */
export function lanesIn(m: LaneArithmetic, sources: Sources): (term: Term) => Lanes[] {
  const { geneColumns, foldSlots, pair } = sources;
  const read = (name: string, kind: Kind): Lanes[] => {
    const [source, word, part] = name.split(" ");
    const summarised = (column: string): Lanes => m.column(`${column} ${word}`);
    if (source === "gene") return [geneColumns ? m.column(`allele ${word}`) : m.value(name)];
    if (source === "boid") return BOID_WORDS[word].of(m, (column) => m.column(`boid ${column}`));
    if (source === "part") return SENSE_WORDS[part].of(m, summarised);
    if (source === "push") return m.namesOf("push").map(summarised);
    if (source === "memory")
      return componentsIn(m.dimensions, kind).map((axis) => m.column(`${name} ${axis}`));
    if (source === "theirs")
      return componentsIn(m.dimensions, kind).map((axis) => m.other(`${word} ${part} ${axis}`));
    if (!pair) throw new RangeError(`"${name}" is read outside a fold.`);
    return word === "normal"
      ? (pair.normal ?? [])
      : OTHER_WORDS[word].of(m, (column) => m.other(column), pair);
  };
  return evaluator(m, read, (term) =>
    "draw" in term ? drawn(m, term) : foldSlots(term).map((slot) => m.column(slot)),
  );
}
