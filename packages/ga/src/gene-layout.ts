// A flock's forces, ranges and cues decide which genes it has: its gene layout. The genes that ranges and cues add
// change nothing at their hand-tuned values. So they can safely be added to another flock, which can then take the
// first flock's genomes as well as its own.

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

/** The parts of a scenario that decide one flock's genes. The flock is always listed as blue, whatever its name. */
export interface GeneLayout {
  flocks: { blue: Pick<FlockConfig, "forces" | "ranges" | "cues"> };
  define: Pick<Definitions, "cues" | "forces">;
}

export function geneLayoutOf(scenario: Scenario, flock: FlockName): GeneLayout {
  const { forces, ranges, cues } = sectionOf(scenario, flock);
  return { flocks: { blue: { forces, ranges, cues } }, define: scenario.define };
}

/** Adds a layout's ranges and cues to one flock. Nothing changes if the flock lacks any of the layout's forces. */
export function withGeneLayout<Own extends Scenario>(
  own: Own,
  name: FlockName,
  layout: GeneLayout,
): Own {
  const [flock, { blue }] = [sectionOf(own, name), layout.flocks];
  if (!blue.forces.every((force) => flock.forces.includes(force))) return own;
  const drawn = (gene: string): boolean =>
    [gene, `settings.${gene}`].some((key) => `${keyOf(name)}.${key}` in own.randomise);
  const ranges = Object.entries(blue.ranges)
    .filter(([gene]) => !isUnset(flock, gene) && !drawn(gene))
    .map(([gene, range]) => {
      const ends = [...range, ...(flock.ranges[gene] ?? [])];
      return [gene, [Math.min(...ends), Math.max(...ends)]];
    });
  // A cue is not added if this scenario has another formula under the same name.
  const cues = blue.cues
    .map((cue) => [cue, layout.define.cues[cue]])
    .filter(([cue, text]) => (own.define.cues[cue] ?? text) === text);
  const added = {
    cues: [...new Set([...flock.cues, ...cues.map(([cue]) => cue)])],
    ranges: { ...flock.ranges, ...Object.fromEntries(ranges) },
  };
  return {
    ...withSection(own, name, added),
    define: { ...own.define, cues: { ...own.define.cues, ...Object.fromEntries(cues) } },
  };
}

/**
 * A definition in a form that can be compared: with sorted keys, and without spaces, genes' values or senses' ranges.
 */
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

/**
 * The keys of a layout's forces and cues that a scenario defines differently. Their genes would mean something else
 * in that scenario.
 */
export function clashesBetween(
  { define }: Pick<GeneLayout, "define">,
  layout: GeneLayout,
): string[] {
  const known = (kind: "forces" | "cues", name: string): boolean =>
    Object.hasOwn(define[kind], name) ||
    (kind === "forces" && forces.some((builtIn) => builtIn.name === name));
  return (["forces", "cues"] as const).flatMap((kind) =>
    layout.flocks.blue[kind]
      .filter(
        (name) =>
          known(kind, name) &&
          meaningOf(define[kind][name]) !== meaningOf(layout.define[kind][name]),
      )
      .map((name) => `define.${kind}.${name}`),
  );
}

/**
 * Adds some layouts to a flock, so that it can take a genome of any of them. If the flock is blue, red gets them too,
 * along with blue's own.
 */
export function withSharedGeneLayouts<Own extends Scenario>(
  own: Own,
  layouts: GeneLayout[] = [],
  flock: FlockName = "blue",
): Own {
  const names = flock === "blue" ? ["blue", "red"] : [flock];
  return [geneLayoutOf(own, flock), ...layouts].reduce<Own>(
    (scenario, layout) =>
      names.reduce((some, name) => withGeneLayout(some, name, layout), scenario),
    own,
  );
}
