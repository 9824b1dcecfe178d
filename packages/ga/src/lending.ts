// Ranges and cues give a flock more genes. Their hand-tuned alleles change nothing, so they can be lent to
// another flock, which can then fly genomes that have those genes as well as its own.

import {
  type Definitions,
  type FlockConfig,
  type FlockName,
  type ForceDefinition,
  forces,
  isUnset,
  keyOf,
  type Scenario,
  sectionOf,
  withSection,
} from "@flockwork/core";

/** The part of a scenario that is lent. */
export interface Lender {
  flocks: { blue: Pick<FlockConfig, "forces" | "ranges" | "cues"> };
  define: Pick<Definitions, "cues" | "forces">;
}

/** One flock of a scenario as a lender, which always calls it blue. */
export function lenderOf(scenario: Scenario, flock: FlockName): Lender {
  const { forces, ranges, cues } = sectionOf(scenario, flock);
  return { flocks: { blue: { forces, ranges, cues } }, define: scenario.define };
}

/** A scenario in which one flock has the ranges and cues of the lender's blue, if it has all of its forces. */
export function lentTo<Own extends Scenario>(own: Own, name: FlockName, lender: Lender): Own {
  const [flock, { blue }] = [sectionOf(own, name), lender.flocks];
  if (!blue.forces.every((force) => flock.forces.includes(force))) return own;
  const drawn = (gene: string): boolean =>
    [gene, `settings.${gene}`].some((key) => `${keyOf(name)}.${key}` in own.randomise);
  const ranges = Object.entries(blue.ranges)
    .filter(([gene]) => !isUnset(flock, gene) && !drawn(gene))
    .map(([gene, range]) => {
      const ends = [...range, ...(flock.ranges[gene] ?? [])];
      return [gene, [Math.min(...ends), Math.max(...ends)]];
    });
  // A cue that means something else here is not lent.
  const cues = blue.cues
    .map((cue) => [cue, lender.define.cues[cue]])
    .filter(([cue, text]) => (own.define.cues[cue] ?? text) === text);
  const lent = {
    cues: [...new Set([...flock.cues, ...cues.map(([cue]) => cue)])],
    ranges: { ...flock.ranges, ...Object.fromEntries(ranges) },
  };
  return {
    ...withSection(own, name, lent),
    define: { ...own.define, cues: { ...own.define.cues, ...Object.fromEntries(cues) } },
  };
}

/** What a definition says, without its spaces and the numbers that genes or settings replace. */
function meaningOf(definition?: string | ForceDefinition): string | undefined {
  const numbers = ["genes", "range"];
  const sorted = (key: string, value: unknown): unknown => {
    if (typeof value === "string") return value.replace(/\s/g, "");
    if (typeof value !== "object" || value === null) return value;
    const entries = Object.entries(value).filter(
      ([name]) => ["senses", "memory", "let"].includes(key) || !numbers.includes(name),
    );
    return Object.fromEntries(entries.sort(([a], [b]) => (a < b ? -1 : 1)));
  };
  return JSON.stringify(definition, sorted);
}

/** The keys of the forces and cues of a lender's blue that another scenario defines otherwise, so that its genes would mean something else there. */
export function clashesBetween({ define }: Pick<Lender, "define">, lender: Lender): string[] {
  const known = (kind: "forces" | "cues", name: string): boolean =>
    Object.hasOwn(define[kind], name) ||
    (kind === "forces" && forces.some((builtIn) => builtIn.name === name));
  return (["forces", "cues"] as const).flatMap((kind) =>
    lender.flocks.blue[kind]
      .filter(
        (name) =>
          known(kind, name) &&
          meaningOf(define[kind][name]) !== meaningOf(lender.define[kind][name]),
      )
      .map((name) => `define.${kind}.${name}`),
  );
}

/** A scenario in which a flock, and red if that is blue, can fly a genome of that flock or of any lender's. */
export function evenlyMatched<Own extends Scenario>(
  own: Own,
  lenders: Lender[] = [],
  flock: FlockName = "blue",
): Own {
  const names = flock === "blue" ? ["blue", "red"] : [flock];
  return [lenderOf(own, flock), ...lenders].reduce<Own>(
    (lent, lender) => names.reduce((some, name) => lentTo(some, name, lender), lent),
    own,
  );
}
