import { type FlockConfig, type FlyerConfig, forces, type HuntConfig } from "@flockwork/core";
import * as z from "zod";
import { LIMITS } from "../input/limits.ts";
import {
  alleles,
  choice,
  coordinate,
  flag,
  flockList,
  formula,
  type Key,
  LARGE,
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

const BOIDS = {
  evolve: false,
  forces: ["cohesion", "alignment", "separation", "food", "avoidance"],
  rivalSight: 8 as number | null,
  eats: true,
  drain: 2,
  collisionDrain: 3,
  collisionDistance: 0.5,
};
/** The predators never tire, unless they are told to. */
const HUNTERS = {
  evolve: false,
  forces: ["attack"],
  rivalSight: null,
  eats: false,
  drain: 0,
  collisionDrain: 0,
  collisionDistance: 0,
};

type Keys<Config> = { [Name in keyof Config]: Key<Config[Name]> };

function flyerKeys(defaults: typeof BOIDS): Keys<FlyerConfig> {
  return {
    evolve: flag("Whether this flock evolves.", defaults.evolve),
    score: optional("What it evolves for. null: the experiment's `score` or `fitness`.", formula),
    sight: real("How far it sees its flockmates and its prey.", 12),
    view: real(
      "Degrees it sees to either side of its heading. At rest it sees all round.",
      180,
      0,
      180,
    ),
    forces: z
      .array(z.union([z.enum(forces.map((force) => force.name)), word]))
      .max(LIMITS.definitions)
      .default(defaults.forces)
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
    cues: list(
      "Cues of `define` that the weight of each force may come to depend on.",
      word,
      LIMITS.definitions,
    ),
    frozen: list("Genes, or forces with all their genes, that are not searched.", word),
    ranges: ranges.describe(
      "`[least, most]` for a gene. A number of the flock or a setting that is given one becomes a gene.",
    ),
    rivalSight: optional(
      "How far a boid senses rivals. null: its sight.",
      size,
      defaults.rivalSight,
    ),
    foodSight: optional("How far it senses food, all round. null: anywhere.", size),
    eats: flag("Whether it eats from the patches of food.", defaults.eats),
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
    start: section(
      "The rectangle or box that it starts in. The seed decides whether blue and red swap theirs.",
      {
        x: optional(
          "Centre. null: for blue the map's `S` or a quarter of the width, for red three quarters, for the predators the corners, and for any other flock a place apart.",
          coordinate,
        ),
        y: optional("Centre. null: for blue and red, half the height.", coordinate),
        z: optional("In space only: its centre. null: the middle of the depth.", coordinate),
        width: real("Width.", 20),
        height: real("Height.", 20),
        depth: optional("In space only: its depth. null: the same as its height.", size),
        shape: choice("It fills the box, or the largest ellipse or ellipsoid in it.", [
          "box",
          "round",
        ]),
        heading: optional(
          "The direction that its boids start in. null: each draws its own.",
          z.strictObject({
            x: real("To the right.", 0, -LARGE),
            y: real("Downwards.", 0, -LARGE),
            z: real("In space only: along z.", 0, -LARGE),
            spread: real("A random vector of this length is added to the direction's unit.", 0),
          }),
        ),
      },
    ),
    health: section("A boid dies at 0.", {
      max: positive("At the start, and at most.", 100),
      drain: real("Lost each second.", defaults.drain),
      collisionDrain: real(
        "Lost each second in addition, during a collision.",
        defaults.collisionDrain,
      ),
      collisionDistance: real("A flockmate this close is a collision.", defaults.collisionDistance),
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
  };
}

const huntKeys: Keys<HuntConfig> = {
  flocks: optional("The flocks that it hunts. null: all the others.", flockList),
  reach: real("A hunter attacks the nearest prey that is this close.", 1),
  rest: real("Seconds after an attack until a hunter can attack again.", 0),
  chance: formula
    .default("1")
    .describe("The chance that an attack succeeds, such as `1 / victim.crowd`."),
  crowd: optional(
    "`victim.crowd` counts the victim and its flockmates that are this close. null: the victim's sight.",
    size,
  ),
  meal: real("Health that a hunter gains from a catch.", 0),
  catches: optional(
    "The match ends at this many catches.",
    z
      .int()
      .min(1)
      .max(2 * LIMITS.boids),
  ),
};

function flock(about: string, evolve = false): Key<FlockConfig> {
  return section(about, {
    size: whole("Number of boids.", 50, evolve ? 1 : 0, LIMITS.boids),
    ...flyerKeys({ ...BOIDS, evolve }),
    hunts: optional("How it hunts. null: it does not.", z.strictObject(huntKeys)),
  });
}

export const flocks = z
  .object({
    blue: flock("The first flock, which a plain verdict is about.", true),
    red: flock("Its rival. A size of 0 leaves it out."),
  })
  .catchall(
    flock("A further flock, under any name. It takes what it does not say from the preset's blue."),
  )
  .prefault({} as never)
  .describe(`The flocks, of which there may be ${LIMITS.flocks}.`);

export const predators = section("One more flock, which hunts and by default never tires.", {
  count: whole("Number of predators.", 0, 0, 10_000),
  ...flyerKeys(HUNTERS),
  ...huntKeys,
});
