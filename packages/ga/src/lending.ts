// Ranges and cues give a flock more genes. Their hand-tuned alleles change nothing, so they can be lent to
// another flock, which can then fly genomes that have those genes as well as its own.

import {
  type Definitions,
  type FlockConfig,
  type FlockName,
  pathOf,
  type Scenario,
  valueAt,
} from "@flockwork/core";

/** The part of a scenario that is lent. */
export interface Lender {
  flocks: { blue: Pick<FlockConfig, "forces" | "ranges" | "cues"> };
  define: Pick<Definitions, "cues" | "forces">;
}

/** A scenario in which one flock has the ranges and cues of the lender's blue, if it has all of its forces. */
export function lentTo<Own extends Scenario>(own: Own, name: FlockName, lender: Lender): Own {
  const [flock, { blue }] = [own.flocks[name], lender.flocks];
  if (!blue.forces.every((force) => flock.forces.includes(force))) return own;
  const drawn = (gene: string): boolean =>
    [gene, `settings.${gene}`].some((key) => `flocks.${name}.${key}` in own.randomise);
  const ranges = Object.entries(blue.ranges)
    .filter(([gene]) => valueAt(flock, pathOf(gene)) !== null && !drawn(gene))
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
    ...own,
    define: { ...own.define, cues: { ...own.define.cues, ...Object.fromEntries(cues) } },
    flocks: { ...own.flocks, [name]: { ...flock, ...lent } },
  };
}

/** The key of a force or cue of a lender's blue that another scenario defines otherwise, so that its genes would mean something else there. */
export function clashBetween({ define }: Lender, lender: Lender): string | undefined {
  const formula = (
    kind: "forces" | "cues",
    from: Lender["define"],
    name: string,
  ): string | undefined =>
    (kind === "cues" ? from.cues[name] : from.forces[name]?.force)?.replace(/\s/g, "");
  return (["forces", "cues"] as const).flatMap((kind) =>
    lender.flocks.blue[kind]
      .filter(
        (name) =>
          Object.hasOwn(define[kind], name) &&
          formula(kind, define, name) !== formula(kind, lender.define, name),
      )
      .map((name) => `define.${kind}.${name}`),
  )[0];
}

/** A scenario in which either flock can fly a genome of its own blue, or of any lender's. */
export function evenlyMatched<Own extends Scenario>(own: Own, lenders: Lender[] = []): Own {
  return [own, ...lenders].reduce<Own>(
    (lent, lender) => lentTo(lentTo(lent, "blue", lender), "red", lender),
    own,
  );
}
