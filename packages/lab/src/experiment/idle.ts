// Warns of what an experiment says that can have no effect.

import {
  AHEAD,
  atItsMost,
  forceFormulas,
  readingFormula,
  type Scenario,
  type Term,
  termsIn,
  terrainOf,
} from "@flockwork/core";

/** A warning for each force and cue that is defined but steers nobody. */
function unusedDefinitions({ define, flocks: { blue, red }, predators }: Scenario): string[] {
  const listed = {
    forces: [...blue.forces, ...red.forces, ...predators.forces],
    cues: [...blue.cues, ...red.cues],
  };
  return (["forces", "cues"] as const).flatMap((kind) =>
    Object.keys(define[kind])
      .filter((name) => !listed[kind].includes(name))
      .map(
        (name) =>
          `define.${kind}.${name} does nothing until a flock lists it, as in flocks.blue.${kind}.`,
      ),
  );
}

/** The senses that some terms read, by the names that the formulas have for them. */
function sensesIn(terms: Term[]): string[] {
  return terms
    .flatMap((whole) => termsIn(whole))
    .flatMap((term) => {
      if ("fold" in term) return term.sense;
      return "name" in term && /^(part|push) /.test(term.name) ? term.name.split(" ")[1] : [];
    });
}

/** For each sense that can find nothing, the reason. */
function lacksOf(scenario: Scenario, hunts: boolean): Record<string, string | false> {
  const { world, flocks, food, predators } = scenario;
  const [open, wraps] = [terrainOf(scenario, 0).obstacles.all.length === 0, world.edges === "wrap"];
  return {
    rivals: !hunts && flocks.red.size === 0 && "rivals, but flocks.red.size is 0",
    food: food.patches === 0 && "food, but food.patches is 0",
    predators: hunts
      ? "predators, but a predator senses its own kind as neighbours"
      : predators.count === 0 && "predators, but predators.count is 0",
    obstacles: open && "obstacles, but the world has none",
    edges: wraps && "edges, but the world wraps and so has none",
    [AHEAD]: open && wraps && "what lies ahead, but the world wraps and has no obstacles",
  };
}

function emptySenses(scenario: Scenario): string[] {
  const { define, flocks, predators } = scenario;
  const boids = [flocks.blue, flocks.red].filter(({ size }) => size > 0);
  const readers = [
    ...Object.entries(define.forces).map(([name, { senses = {} }]) => {
      const { force, memory } = forceFormulas(define, name);
      const formulas = [force, ...memory.flatMap(({ start, next }) => [start, next])];
      const read = sensesIn(formulas.map(({ term }) => term));
      return {
        key: `forces.${name}`,
        senses: read.map((sense) => (Object.hasOwn(senses, sense) ? senses[sense].of : sense)),
        hunts: [...boids, ...(predators.count > 0 ? [predators] : [])]
          .filter(({ forces }) => forces.includes(name))
          .map((flock) => flock === predators),
      };
    }),
    ...(["measures", "cues"] as const).flatMap((kind) =>
      Object.entries(define[kind]).map(([name, text]) => ({
        key: `${kind}.${name}`,
        senses: sensesIn([readingFormula(define, "", text).term]),
        hunts: [false],
      })),
    ),
  ];
  if (readers.every(({ senses }) => senses.every((sense) => sense === "neighbours"))) return [];
  const lacks = [false, true].map((hunts) => lacksOf(atItsMost(scenario), hunts));
  return readers.flatMap(({ key, senses, hunts }) =>
    [...new Set(senses)].flatMap((sense) => {
      const reasons = hunts.map((one) => lacks[Number(one)][sense]);
      return reasons.length > 0 && reasons.every(Boolean)
        ? `define.${key} senses ${reasons[0]}. All that it reads of that sense will be zero.`
        : [];
    }),
  );
}

export function idleParts(scenario: Scenario): string[] {
  return [...unusedDefinitions(scenario), ...emptySenses(scenario)];
}
