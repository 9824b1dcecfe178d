import { type FlockConfig, type FlyerConfig, forces } from "@flockwork/core";
import * as z from "zod";
import { LIMITS } from "../input/limits.ts";
import {
  alleles,
  choice,
  coordinate,
  flag,
  type Key,
  list,
  optional,
  positive,
  ranges,
  real,
  section,
  size,
  whole,
  word,
} from "./keys.ts";

export const spellKeys = {
  from: real("The second at which it starts.", 0),
  until: optional("The second at which it ends. null: never.", size),
};

const foodSight = optional("How far it senses food, all round. null: anywhere.", size);

function flyerKeys(defaultForces: string[]): {
  [Name in keyof FlyerConfig]: Key<FlyerConfig[Name]>;
} {
  return {
    sight: real("How far it sees its own kind and, for a predator, boids.", 12),
    view: real(
      "Degrees it sees to either side of its heading. At rest it sees all round.",
      180,
      0,
      180,
    ),
    forces: z
      .array(z.union([z.enum(forces.map((force) => force.name)), word]))
      .max(LIMITS.definitions)
      .default(defaultForces)
      .describe("The forces that steer it, in order of priority."),
    genes: alleles
      .default({})
      .describe("Hand-tuned alleles by gene name, such as `food.near: 36`."),
    settings: z
      .record(z.string(), size)
      .default({})
      .describe("Settings of its forces, such as `flee.range: 20`."),
    combine: choice("Add all forces, or add them in order until they pass `maxForce`.", [
      "sum",
      "priority",
    ]),
    smoothing: real(
      "The share of the last step's summed force that is kept. The rest is this step's.",
      0,
      0,
      1,
    ),
    maxForce: optional("Cap on the combined force.", size, 6),
    mass: positive("A step changes velocity by force · dt / mass.", 1),
    speed: section("Speeds, in distance a second.", {
      min: real("Slowest.", 1.5),
      max: real("Fastest.", 4),
      start: real("At the start.", 2),
      draw: choice("A random heading at `start`, or each component within ± `start`.", [
        "heading",
        "components",
      ]),
    }),
  };
}

function flock(about: string, evolves: boolean): Key<FlockConfig> {
  return section(about, {
    size: whole("Number of boids.", 50, evolves ? 1 : 0, LIMITS.boids),
    evolve: flag("Whether this flock evolves.", evolves),
    ...flyerKeys(["cohesion", "alignment", "separation", "food", "avoidance"]),
    cues: list(
      "Cues of `define` that the weight of each force may come to depend on.",
      word,
      LIMITS.definitions,
    ),
    frozen: list("Genes, or forces with all their genes, that are not searched.", word),
    ranges: ranges.describe(
      "`[least, most]` for a gene. A number of the flock or a setting that is given one becomes a gene.",
    ),
    rivalSight: real("How far a boid senses rivals, all round.", 8),
    foodSight,
    link: optional(
      "Flockmates this close are of one group, in the measures. null: its sight.",
      size,
    ),
    informed: real(
      "The share of its boids that know the goal. The rest can only follow them.",
      1,
      0,
      1,
    ),
    start: section("The rectangle it starts in. The seed decides whether two flocks swap theirs.", {
      x: optional(
        "Centre. null: the map's `S`, or a quarter of the width (red: three).",
        coordinate,
      ),
      y: optional("Centre. null: half the height.", coordinate),
      width: real("Width.", 20),
      height: real("Height.", 20),
    }),
    health: section("A boid dies at 0.", {
      max: positive("At the start, and at most.", 100),
      drain: real("Lost each second.", 2),
      collisionDrain: real("Lost each second in addition, during a collision.", 3),
      collisionDistance: real("A flockmate this close is a collision.", 0.5),
    }),
    age: section("Ages are uniform from 0 to 1. A penalty takes away itself · (age − 0.5)².", {
      speedPenalty: real("From the top speed.", 0),
      sightPenalty: real("From the sight.", 0),
      viewPenalty: real("From the view.", 0),
    }),
    stamina: section("Stamina starts at 1, and top speed falls with it.", {
      drain: real(
        "Spent a second at full speed, and less with the square of the speed. 0: off.",
        0,
      ),
      restore: real("Regained for each unit of food.", 0.02),
      exhausted: real("The share of its top speed that a boid has at 0.", 0.5, 0, 1),
    }),
    perch: section("A boid that comes down near the bottom edge lands.", {
      duration: real("Seconds it sits. 0: off.", 0),
      height: real("The ground's height above the bottom edge.", 4),
    }),
    scatter: list("Spells in which cohesion is reversed.", z.strictObject(spellKeys)),
  });
}

export const flocks = section("The flocks.", {
  blue: flock("The flock that evolves.", true),
  red: flock("Its rival. A size of 0 leaves it out.", false),
});

export const predators = section("Predators hunt both flocks, and never evolve.", {
  count: whole("Number of predators.", 0, 0, 10_000),
  ...flyerKeys(["attack"]),
  foodSight,
  reach: real("A boid this close is caught.", 1),
  rest: real("Seconds after a catch until a predator can catch again.", 0),
  catches: optional(
    "The match ends at this many catches.",
    z
      .int()
      .min(1)
      .max(2 * LIMITS.boids),
  ),
});
