// Checks `ranges`, `frozen` and `randomise`. Both ends of a range have to make a sound scenario.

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
import { allowedBy, optionOfType, type Shape, shapeAt } from "../input/shape.ts";
import type { Path, Problem } from "../input/source.ts";
import { suggest } from "../errors/suggest.ts";
import { geneHint, SMALLEST_ALLELE } from "./genes.ts";
import { checkScenario } from "./settings.ts";
import { pathIn, rule } from "./problem.ts";
import { experimentShape } from "../schema/experiment.ts";

/** Alleles have six digits, so a narrower range than this share of its ends would hold few of them. */
const NARROWEST = 1e-4;

export function checkRange([least, most]: Range, path: Path): Problem[] {
  const found = `[${least}, ${most}]`;
  const narrowest = Math.max(SMALLEST_ALLELE, NARROWEST * Math.abs(most));
  return [
    ...rule(
      most - least >= narrowest,
      path,
      found,
      "the least and then a clearly larger most. To hold a gene still, list it under frozen",
    ),
    ...rule(
      least <= 0 || least >= SMALLEST_ALLELE,
      path,
      found,
      `a least of 0, or of ${SMALLEST_ALLELE} or more`,
    ),
  ];
}

/** The dotted keys of the numbers under a section. */
function numberKeys(shape: Shape | undefined, types: string[]): string[] {
  return Object.entries((shape && optionOfType(shape, "object")?.properties) ?? {}).flatMap(
    ([key, child]) =>
      optionOfType(child, ...types)
        ? [key]
        : numberKeys(child, types).map((inner) => `${key}.${inner}`),
  );
}

/** Those of one section, unless they lie in a part that it has switched off, such as `hunts`. */
function numbersAt(scenario: Scenario, section: string, types: string[]): string[] {
  return numberKeys(shapeAt(experimentShape, pathOf(section)), types).filter(
    (key) => valueAt(scenario, pathOf(`${section}.${key}`)) !== undefined,
  );
}

/** What would be wrong with the scenario if a key were at either end of a range. */
function checkEnds(scenario: Scenario, key: string, range: Range, path: Path): Problem[] {
  const shape =
    optionOfType(shapeAt(experimentShape, pathOf(key)) ?? {}, "number", "integer") ?? {};
  const { minimum = 0, maximum = 0, type } = shape;
  const fits = (end: number): boolean =>
    end >= minimum && end <= maximum && (type === "number" || Number.isInteger(end));
  if (!range.every(fits))
    return rule(false, path, `[${range.join(", ")}]`, `ends that are each ${allowedBy(shape)}`);
  return range.flatMap((end) => problemsAt(scenario, [[key, end]], path, String(end)));
}

/** What some numbers would make wrong with a scenario. */
function problemsAt(
  scenario: Scenario,
  numbers: [string, number][],
  path: Path,
  where: string,
): Problem[] {
  const before = checkScenario(scenario).map((problem) => problem.path.join("."));
  return checkScenario(withNumbers(scenario, numbers))
    .filter((problem) => !before.includes(problem.path.join(".")))
    .map((problem) => ({
      path,
      message: `at ${where}, ${problem.path.join(".")}: ${problem.message}`,
    }));
}

/** The two hardest worlds: the keys that match are at their least, and all others at their most. */
const CORNERS = [/^world\.dt$|\.speed\.max$/, /^world\.(width|height|depth)$/];

/** Ranges that are each sound may not be so together, as a long duration with a short step. */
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

/** Takes out the ranges that are unsound, so that the rest can be checked. */
export function dropUnsoundRanges(scenario: Scenario, name: FlockName): Problem[] {
  const flock = sectionOf(scenario, name);
  const { ranges } = flock;
  flock.ranges = {};
  const chromosome = chromosomeOf(scenario, name);
  const genes = chromosome.genes.map((gene) => gene.name);
  const settings = settingNames(flock, scenario.define);
  const problemsOf = (gene: string, range: Range, path: Path): Problem[] => {
    if (genes.includes(gene))
      return rule(
        range[0] > 0 || !divisorsOf(chromosome).includes(gene),
        path,
        `a least of ${range[0]}`,
        "one above 0, as this gene divides",
      );
    // `link` only measures, so evolving it would change the score and not the flock.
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
      ...rule(
        valueAt(scenario, pathOf(key)) !== null,
        path,
        `a range, but ${key} is null`,
        "a number for that key, which will be the hand-tuned allele",
      ),
      ...rule(
        !Object.hasOwn(scenario.randomise, key),
        path,
        "a range for a key under randomise",
        "one of the two",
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
      ...rule(least <= most, path, `[${least}, ${most}]`, "the least and then the most"),
      ...rule(
        key !== "flocks.red.size" || (least > 0 && flocks.red.size > 0),
        path,
        "a rival that may be absent",
        "a range above 0, in an experiment that has a rival",
      ),
      ...rule(
        key !== "world.depth" || scenario.world.depth !== null,
        path,
        "a depth for a flat world",
        "it in one that has a world.depth",
      ),
      ...checkEnds(scenario, key, range, path),
    ];
  });
}
