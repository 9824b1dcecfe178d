// A case for everything in a registry, whose result fixtures/vocabulary.json pins. The cases are made from
// the registries, so a new entry has a case at once, and `pnpm pin` then adds its pin. Change no case.

import { createHash } from "node:crypto";
import {
  BOID_WORDS,
  CHANCE_WORDS,
  DRAWS,
  FALLOFFS,
  FOLDS,
  FUNCTIONS,
  forces,
  measures,
  OPERATORS,
  OTHER_WORDS,
  playMatch,
  SENSE_WORDS,
  SENSED,
} from "@flockwork/core";
import { written } from "@flockwork/core/testing";
import {
  crossovers,
  evolve,
  firstCheckpoint,
  fitnessOf,
  playBatch,
  Referee,
  selections,
  strategies,
} from "@flockwork/ga";
import { restoreExperiment } from "@flockwork/lab";

const flock = {
  size: 14,
  view: 140,
  informed: 0.5,
  forces: ["centre", "keepDistance", "food"],
  start: { width: 30, height: 30 },
  age: { speedPenalty: 2, sightPenalty: 9 },
  stamina: { drain: 0.1 },
};

/** A small world with some of everything, read as the experiment of a stored run is. */
function stored({ blue, red, predators, world, ...more } = {}) {
  const data = {
    seed: 1,
    world: { width: 60, height: 40, duration: 6, ...world },
    food: { patches: 3, stock: 40 },
    flocks: {
      blue: { ...flock, foodSight: 15, health: { max: 80 }, ...blue },
      red: { ...flock, size: 9, ...red },
    },
    predators: { count: 3, sight: 25, view: 120, rest: 2, ...predators },
    obstacles: { count: 3, radius: 3, walls: [{ x: 30, y: 8, width: 2, height: 9 }] },
    goal: { x: 20, y: 22, radius: 6 },
    beacons: [{ x: 40, y: 30 }],
    ...more,
  };
  return restoreExperiment(data, "a pinned case");
}

export function fingerprint(data) {
  return createHash("sha256").update(JSON.stringify(data)).digest("hex").slice(0, 16);
}

/** The hashes of a match within walls and of one on a torus, with blue's and red's values of some measures. */
function played(changes, names = []) {
  return ["turn", "wrap"].map((edges) => {
    const { hash, flocks } = playMatch(stored({ ...changes, world: { ...changes.world, edges } }), {
      seed: 1,
    });
    return [hash, names.map((name) => [flocks.blue[name], flocks.red?.[name]])];
  });
}

const asVector = (text, kind) => (kind === "vector" ? text : `vec(${text}, 1)`);
const asNumbers = (text, kind) => (kind === "vector" ? [`(${text}).x`, `(${text}).y`] : [text]);

/** One flock is steered by a formula. Its last bit shows in the hash, since a flock is chaotic. */
function steered(who, text, kind, senses = {}, more = {}) {
  const force = `limit(${asVector(text, kind)}, 3) + ${asVector(text, kind)} / 100`;
  return played({
    define: { forces: { own: { force, senses } } },
    [who]: { forces: ["own", "keepDistance"] },
    ...more,
  });
}

/** Each row has three arguments: of everyday sizes, whole and often equal, and near the limits. */
const OF_A_BOID = [
  ["(position.x / 7 - 4)", "(velocity.y * 2)", "(age * 3)"],
  ["(neighbours.count - 3)", "(rivals.count - 1)", "food.count"],
  ["(velocity.x * 4e16)", "(velocity.y * 1e-30)", "(position.y * 9)"],
];
const OF_A_MATCH = [-7.3, -2, -0.4, 0, 1e-30, 0.5, 1, 2, 3.9, 41.7, 1e17];

function operation(name, { takes, gives }) {
  const using = (numbers) =>
    written(
      name,
      takes.map((kind, i) =>
        kind === "vector" ? `vec(${numbers[i]}, ${numbers[(i + 1) % 3]})` : numbers[i],
      ),
    );
  const texts = OF_A_BOID.flatMap((numbers) => asNumbers(using(numbers), gives));
  const own = Object.fromEntries(texts.map((text, i) => [`part${i}`, text]));
  const scores = asNumbers(using(["flock.health", "flock.eaten", "steps"]), gives).map((score) => {
    const fitness = fitnessOf(stored({ score }));
    return OF_A_MATCH.flatMap((health) =>
      OF_A_MATCH.flatMap((eaten) =>
        [-1, 2.5].map((steps) =>
          fitness.score({ steps, flocks: { blue: { health, eaten } } }, "blue", 0),
        ),
      ),
    );
  });
  return [
    steered("blue", using(OF_A_BOID[0]), gives),
    played({ define: { measures: own } }, Object.keys(own)),
    scores,
  ];
}

/** Every genome of a short run with its fitness, and the checkpoint that it ends on. */
async function evolved(ga, more = {}) {
  const experiment = stored({
    fitness: { flock: 1, polarisation: 9 },
    atlas: ga.strategy === "map-elites" ? { polarisation: [0, 1, 4], spacing: [0, 9, 3] } : {},
    ga: { population: 8, matches: 1, ...ga },
    ...more,
  });
  const referee = new Referee(experiment, { play: async (batch) => playBatch(batch) });
  const seen = [];
  const generations = evolve(referee, firstCheckpoint(experiment), (next) => next < 6);
  for await (const { cohorts, checkpoint } of generations) {
    const [{ title }] = checkpoint.sides;
    seen.push(cohorts[0].members, title.holder, checkpoint.matches);
  }
  return seen;
}

const FLYERS = ["blue", "red", "predators"];
const cues = { vigour: "health / 25 - 3", aim: "dot(velocity, unit(food.nearest)) / 4" };
const searches = [
  ["strategy", strategies],
  ["selection", selections],
  ["crossover", crossovers],
];

const manyGenes = Array.from({ length: 40 }, (_, i) => `g${i}`);
const geneRich = {
  force: `(${manyGenes.join(" - ")}) * unit(neighbours.centre)`,
  genes: Object.fromEntries(manyGenes.map((gene) => [gene, 1])),
};

/** Further flocks that start apart, hunt, eat their prey and share their scans. */
function foodChain(size, evolve = false) {
  const own = {
    senses: {
      near: { of: "all", range: 6 },
      some: { of: ["green", "predators"], range: 9, keep: 2 },
    },
    force: "sum(near, other.velocity - velocity) + near.centre + prey.nearest - some.centre",
  };
  const common = { ...flock, size, forces: ["own", "keepDistance", "attack"] };
  const hunts = {
    flocks: ["blue", "green"],
    rest: 1,
    meal: 9,
    chance: "1 / victim.crowd",
    crowd: 3,
  };
  return {
    define: { forces: { own } },
    flocks: {
      blue: common,
      red: { size: 0 },
      green: { ...common, evolve },
      foxes: { ...common, evolve, eats: false, hunts, score: "flock.catches + blue.spacing" },
    },
  };
}

/** For each quirk, a result that it changes. `more` can switch the quirk off. */
export const QUIRKY = {
  stillPrey: (more) => steered("predators", "rivals.velocity", "vector", {}, more),
  predatorsLikeBlue: (more) => steered("predators", "food.nearest * health", "vector", {}, more),
  overshoot: async (more) => [
    played({ blue: { size: 1 }, red: { size: 1 }, predators: { count: 0 }, ...more }, [
      "polarisation",
    ]),
    await evolved(
      { strategy: "map-elites" },
      { define: { measures: { edge: "0.3" } }, atlas: { edge: [0, 0.3, 3] }, ...more },
    ),
  ],
  twinReplays: (more) =>
    evolved(
      { strategy: "map-elites", mutation: { sigma: 0 } },
      { atlas: { polarisation: [0, 1, 2] }, ...more },
    ),
  overflow: (more) =>
    played({
      define: { forces: { own: { force: "1e17 * unit(goal)" } } },
      blue: { forces: ["own"], maxForce: null, mass: 1e-6 },
      ...more,
    }),
  fullCovariance: (more) =>
    evolved(
      { strategy: "cma-es" },
      {
        define: { forces: { a: geneRich, b: geneRich, c: geneRich } },
        blue: { forces: ["a", "b", "c"] },
        ...more,
      },
    ),
};

const cases = [
  ...Object.entries(QUIRKY).map(([name, result]) => [`the quirk ${name}`, result]),
  ...Object.keys(QUIRKY).map((name) => [
    `without the quirk ${name}`,
    () => QUIRKY[name]({ quirks: { [name]: false } }),
  ]),
  ["arguments with no comma", () => steered("blue", "clamp(speed 2(age + 2))", "number")],
  ...Object.entries({ ...OPERATORS, ...FUNCTIONS }).flatMap(([name, forms]) =>
    forms.map((form) => [`${name} of ${form.takes.join(", ")}`, () => operation(name, form)]),
  ),
  ["pi", () => steered("blue", "pi", "number")],
  ...FLYERS.flatMap((who) => [
    ...Object.entries(BOID_WORDS).map(([word, { kind }]) => [
      `${word}, for ${who}`,
      () => steered(who, word, kind),
    ]),
    ...SENSED.flatMap((of) => [
      ...Object.entries(SENSE_WORDS).map(([part, { kind }]) => [
        `${of}.${part}, for ${who}`,
        () => [
          steered(who, `${of}.${part}`, kind),
          steered(who, `near.${part}`, kind, { near: { of, range: 18 } }),
        ],
      ]),
      ...FALLOFFS.map((falloff) => [
        `a push from ${of} with the falloff ${falloff}, for ${who}`,
        () => steered(who, "near.push", "vector", { near: { of, range: 18, falloff } }),
      ]),
    ]),
    ...forces.map(({ name }) => [
      `the force ${name}, for ${who}`,
      () => {
        const settings = name === "crowding" ? { "crowding.range": 20 } : {};
        return played({ [who]: { forces: [name], settings } });
      },
    ]),
  ]),
  ...SENSED.map((of) => [
    `every part of ${of}, on the grid`,
    () => {
      const parts = (sense) =>
        `${sense}.centre + ${sense}.nearest + ${sense}.velocity + ${sense}.push / (1 + ${sense}.count)`;
      const senses = { near: { of, range: 3, falloff: "inverse" } };
      const many = {
        size: 130,
        sight: 4,
        rivalSight: 5,
        foodSight: 6,
        forces: ["own", "crowding"],
      };
      return played({
        define: { forces: { own: { force: `${parts(of)} - (${parts("near")})`, senses } } },
        food: { patches: 100, radius: 1 },
        blue: many,
        red: many,
        predators: { count: 100, sight: 5, reach: 0.05, forces: ["own"] },
      });
    },
  ]),
  ...FLYERS.flatMap((who) => [
    ...Object.entries(DRAWS).map(([draw, kind]) => [
      `${draw}(), for ${who}`,
      () => steered(who, `${draw}()`, kind),
    ]),
    ...Object.entries(OTHER_WORDS).map(([word, { kind }]) => [
      `other.${word}, for ${who}`,
      () => SENSED.slice(0, 6).map((of) => steered(who, `mean(${of}, other.${word})`, kind)),
    ]),
    [
      `the line ahead, for ${who}`,
      () => steered(who, "ahead.normal * ahead.count / ahead.distance", "vector"),
    ],
    [`smoothing, for ${who}`, () => played({ [who]: { smoothing: 0.7 } })],
    [
      `memory, for ${who}`,
      () => {
        const own = {
          memory: { trail: { start: "gaussVec()", next: "trail / 2 + pull" } },
          let: { pull: "mean(neighbours, other.trail / 3 + other.offset)" },
          force: "trail - pull",
        };
        const define = { forces: { own }, measures: { east: "own.trail.x" } };
        return played({ define, [who]: { forces: ["own"] } }, ["east"]);
      },
    ],
  ]),
  ...FOLDS.flatMap((fold) =>
    [{}, { keep: 3 }, { keep: 3, by: "other.velocity.x" }].map((keeping) => [
      `the fold ${fold} with ${JSON.stringify(keeping)}`,
      () =>
        [14, 130].map((size) => {
          const force = `vec(${fold}(near, other.offset.x), ${fold}(near, other.offset.y))`;
          const own = { force, senses: { near: { of: "neighbours", range: 7, ...keeping } } };
          return played({ define: { forces: { own } }, blue: { size, forces: ["own"] } });
        }),
    ]),
  ),
  ...Object.keys(CHANCE_WORDS).map((word) => [
    `a chance that reads ${word}`,
    () =>
      played(
        { predators: { reach: 6, rest: 0.3, chance: `mod(${word}, 1) / 2 + 1 / (3 + ${word})` } },
        ["caught"],
      ),
  ]),
  ...[14, 40].map((size) => [
    `a food chain of flocks of ${size}`,
    () => played(foodChain(size), ["health"]),
  ]),
  ["three flocks that evolve", () => evolved({}, foodChain(8, true))],
  ...forces.map(({ name }) => [
    `the force ${name}, in space`,
    () =>
      played({
        world: { depth: 20 },
        blue: { forces: [name], settings: name === "crowding" ? { "crowding.range": 20 } : {} },
      }),
  ]),
  ...measures.map(({ name }) => [
    `the measure ${name}, in space`,
    () => played({ world: { depth: 20 } }, [name]),
  ]),
  ...[
    "turn(velocity, neighbours.centre, 0.3) * angle(velocity, goal)",
    "crossVec(gaussVec(), heading) + vec(1, 2, position.z / 9)",
    "ahead.normal / ahead.distance + obstacles.nearest + edges.push + mean(all, other.heading)",
  ].map((text) => [
    `${text}, in space`,
    () =>
      [14, 130].map((size) =>
        played({
          world: { depth: 20 },
          define: { forces: { own: { force: text } } },
          blue: { size, sight: 6, forces: ["own"] },
        }),
      ),
  ]),
  ...[null, 30].flatMap((depth) =>
    ["box", "round"].flatMap((shape) =>
      ["turn", "bounce", "solid"].map((edges) => [
        `a ${shape} arena with the depth ${depth} and the edges ${edges}`,
        () => {
          const own = { force: "ahead.normal / ahead.distance + edges.push / 9" };
          const start = { width: 30, height: 30, shape: "round", heading: { x: 1, spread: 0.5 } };
          const changes = {
            world: { depth, shape, edges, wind: { x: 3 } },
            goal: { x: 30, y: 20 },
            obstacles: { count: 4, radius: 3, smallest: 1, gap: 2 },
            define: { forces: { own } },
            blue: {
              forces: ["own", "steerToAvoid", "obstacles"],
              genes: { "obstacles.gain": 0.1 },
              start,
            },
          };
          return playMatch(stored(changes), { seed: 1 }).hash;
        },
      ]),
    ),
  ),
  ["world.settle", () => played({ world: { settle: 2.55 } }, ["polarisation"])],
  ...measures.map(({ name }) => [`the measure ${name}`, () => played({}, [name])]),
  ...searches.flatMap(([key, registry]) =>
    Object.keys(registry).map((name) => [`the ${key} ${name}`, () => evolved({ [key]: name })]),
  ),
  ...Object.keys(strategies).map((strategy) => [
    `the strategy ${strategy}, with cues, ranges, drawn worlds and a warm start`,
    () =>
      evolved(
        { strategy, from: [{ genes: { "food.near": 90, "food.aim": 1 } }] },
        {
          define: { cues },
          blue: {
            cues: Object.keys(cues),
            ranges: { foodSight: [5, 40], "health.max": [50, 90], "centre.gain": [-1, 1] },
            frozen: ["food.far"],
          },
          predators: { forces: ["attack", "food"] },
          randomise: { "food.patches": [1, 5], "world.width": [50, 70] },
        },
      ),
  ]),
];

/** By the name of each case, a function that gives its pin. */
export const VOCABULARY = Object.fromEntries(
  cases.map(([name, result]) => [name, async () => fingerprint(await result())]),
);
