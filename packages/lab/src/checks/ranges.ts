// Checks `ranges`, `frozen` and `randomise`. The scenario has to be valid at both ends of each range.

import {
  chromosomeOf,
  divisorsOf,
  type FlockName,
  keyOf,
  pathOf,
  type Range,
  type Scenario,
  sectionNames,
  sectionOf,
  settingNames,
  valueAt,
  withNumbers,
} from "@flockwork/core";
import { suggest } from "../errors/suggest.ts";
import { allowedBy, type DataShape, optionOfType, shapeAt } from "../input/shape.ts";
import type { KeyPath, Problem } from "../input/source.ts";
import { experimentShape } from "../schema/experiment.ts";
import { geneHint, SMALLEST_ALLELE } from "./genes.ts";
import { pathIn, problemUnless } from "./problem.ts";
import { checkSettings } from "./settings.ts";

/** Alleles are rounded to six digits, so a range narrower than this share of its upper end would hold few values. */
const NARROWEST = 1e-4;

export function checkRange([least, most]: Range, path: KeyPath): Problem[] {
  const found = `[${least}, ${most}]`;
  const narrowest = Math.max(SMALLEST_ALLELE, NARROWEST * Math.abs(most));
  return [
    ...problemUnless(
      most - least >= narrowest,
      path,
      found,
      "a lower end and then a clearly larger upper end. To keep a gene from evolving, list it under frozen",
    ),
    ...problemUnless(
      least <= 0 || least >= SMALLEST_ALLELE,
      path,
      found,
      `a lower end of 0 or below, or of ${SMALLEST_ALLELE} or more`,
    ),
  ];
}

/** The dotted keys of the numbers under a section. */
function numberKeys(shape: DataShape | undefined, types: string[]): string[] {
  return Object.entries((shape && optionOfType(shape, "object")?.properties) ?? {}).flatMap(
    ([key, child]) =>
      optionOfType(child, ...types)
        ? [key]
        : numberKeys(child, types).map((inner) => `${key}.${inner}`),
  );
}

/** The dotted keys of one section's numbers, except for those in a part that is switched off, such as `hunts: null`. */
function numbersAt(scenario: Scenario, section: string, types: string[]): string[] {
  return numberKeys(shapeAt(experimentShape, pathOf(section)), types).filter(
    (key) => valueAt(scenario, pathOf(`${section}.${key}`)) !== undefined,
  );
}

/** What would be wrong with the scenario if a key were at either end of a range. */
function checkEnds(scenario: Scenario, key: string, range: Range, path: KeyPath): Problem[] {
  const shape =
    optionOfType(shapeAt(experimentShape, pathOf(key)) ?? {}, "number", "integer") ?? {};
  const { minimum = 0, maximum = 0, type } = shape;
  const fits = (end: number): boolean =>
    end >= minimum && end <= maximum && (type === "number" || Number.isInteger(end));
  if (!range.every(fits))
    return problemUnless(
      false,
      path,
      `[${range.join(", ")}]`,
      `ends that are each ${allowedBy(shape)}`,
    );
  return range.flatMap((end) => problemsAt(scenario, [[key, end]], path, String(end)));
}

/** The new problems that a scenario would have if some of its numbers were changed. */
function problemsAt(
  scenario: Scenario,
  numbers: [string, number][],
  path: KeyPath,
  where: string,
): Problem[] {
  const before = checkSettings(scenario).map((problem) => problem.path.join("."));
  return checkSettings(withNumbers(scenario, numbers))
    .filter((problem) => !before.includes(problem.path.join(".")))
    .map((problem) => ({
      path,
      message: `at ${where}, ${problem.path.join(".")}: ${problem.message}`,
    }));
}

/**
 * The two combinations of range ends that are most likely to be invalid. In each, the keys that match the pattern are
 * at their least, and all others at their most.
 */
const CORNERS = [/^world\.dt$|\.speed\.max$/, /^world\.(width|height|depth)$/];

/**
 * Ranges that are each valid may be invalid together. For example, a long duration and a short step make too many
 * steps.
 */
export function checkCorners(scenario: Scenario): Problem[] {
  const evolved = sectionNames(scenario).flatMap((name) =>
    chromosomeOf(scenario, name).genes.flatMap(({ key, min, max }): [string, Range][] =>
      key ? [[`${keyOf(name)}.${key}`, [min, max]]] : [],
    ),
  );
  const ranges = [...Object.entries(scenario.randomise), ...evolved];
  if (ranges.length < 2) return [];
  const path = evolved.length < ranges.length ? ["randomise"] : ["flocks"];
  return CORNERS.flatMap((low) =>
    problemsAt(
      scenario,
      ranges.map(([key, [least, most]]) => [key, low.test(key) ? least : most]),
      path,
      "the ends of several ranges",
    ),
  );
}

/** Reports a flock's invalid ranges, and deletes them so that the rest can be checked. */
export function dropInvalidRanges(scenario: Scenario, name: FlockName): Problem[] {
  const flock = sectionOf(scenario, name);
  const { ranges } = flock;
  flock.ranges = {};
  const chromosome = chromosomeOf(scenario, name);
  const genes = chromosome.genes.map((gene) => gene.name);
  const settings = settingNames(flock, scenario.define);
  const problemsOf = (gene: string, range: Range, path: KeyPath): Problem[] => {
    if (genes.includes(gene))
      return problemUnless(
        range[0] > 0 || !divisorsOf(chromosome).includes(gene),
        path,
        `a lower end of ${range[0]}`,
        "a lower end above 0, since the force divides by this gene",
      );
    // `link` affects only the measures, so evolving it would change the score without changing how the flock flies.
    const numbers = numbersAt(scenario, keyOf(name), ["number"]).filter((key) => key !== "link");
    const known = [...genes, ...settings, ...numbers];
    if (!known.includes(gene))
      return [
        {
          path,
          message: `no gene, setting or number that can evolve has this name. ${geneHint(gene, chromosome, known)}`,
        },
      ];
    const key = `${keyOf(name)}.${settings.includes(gene) ? "settings." : ""}${gene}`;
    return [
      ...problemUnless(
        valueAt(scenario, pathOf(key)) !== null,
        path,
        `a range, but ${key} is null`,
        "a range only with a number for that key, which becomes the gene's hand-tuned value",
      ),
      ...problemUnless(
        !Object.hasOwn(scenario.randomise, key),
        path,
        "a range for a key that is also under randomise",
        "only one of the two, since a number cannot both evolve and be drawn at random",
      ),
      ...checkEnds(scenario, key, range, path),
    ];
  };
  return Object.entries(ranges).flatMap(([gene, range]) => {
    const path = pathIn(name, "ranges", gene);
    const problems = [...checkRange(range, path), ...problemsOf(gene, range, path)];
    if (problems.length === 0) flock.ranges[gene] = range;
    return problems;
  });
}

export function checkFrozen(scenario: Scenario, name: FlockName): Problem[] {
  const { frozen, forces } = sectionOf(scenario, name);
  const chromosome = chromosomeOf(scenario, name);
  const known = [...forces, ...chromosome.genes.map((gene) => gene.name)];
  const hint = (entry: string): string => {
    const trait = chromosome.traits.find((one) => one.name === entry);
    return trait
      ? `It is a trait, made of ${trait.powers.map(({ gene }) => chromosome.genes[gene].name).join(", ")}.`
      : geneHint(entry, chromosome, known);
  };
  return frozen.flatMap((entry, i) =>
    known.includes(entry)
      ? []
      : [
          {
            path: pathIn(name, "frozen", i),
            message: `found "${entry}", which is no gene or force of this flock. ${hint(entry)}`,
          },
        ],
  );
}

export function checkRandomise(scenario: Scenario): Problem[] {
  const { flocks, define, randomise } = scenario;
  if (Object.keys(randomise).length === 0) return [];
  const names = sectionNames(scenario);
  const known = [
    ...["world", "food", ...names.map(keyOf), "obstacles", "goal"].flatMap((section) =>
      numbersAt(scenario, section, ["number", "integer"]).map((key) => `${section}.${key}`),
    ),
    ...names.flatMap((flock) =>
      settingNames(sectionOf(scenario, flock), define).map(
        (name) => `${keyOf(flock)}.settings.${name}`,
      ),
    ),
  ];
  return Object.entries(randomise).flatMap(([key, range]) => {
    const path = ["randomise", key];
    if (!known.includes(key)) {
      const hint = suggest(key, known);
      return [
        {
          path,
          message: `no number of the world has this key. ${hint.startsWith("Did") ? hint : "Write it in full, as in food.patches or flocks.blue.sight."}`,
        },
      ];
    }
    const [least, most] = range;
    return [
      ...problemUnless(
        least <= most,
        path,
        `[${least}, ${most}]`,
        "the lower end and then the upper end",
      ),
      ...problemUnless(
        key !== "flocks.red.size" || (least > 0 && flocks.red.size > 0),
        path,
        "a rival that may be absent",
        "a range above 0, and only if flocks.red.size is above 0",
      ),
      ...problemUnless(
        key !== "world.depth" || scenario.world.depth !== null,
        path,
        "a depth for a flat world",
        "this range only if world.depth is set",
      ),
      ...checkEnds(scenario, key, range, path),
    ];
  });
}
