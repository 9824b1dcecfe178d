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

/** The keys of anything that lasts for only a part of a match. */
export const periodKeys = {
  from: real("When it starts, in seconds from the start of the match.", 0),
  until: optional(
    "When it ends, in seconds from the start of the match. With null it never ends.",
    size,
  ),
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
/** The defaults of the section `predators`, who lose no health. */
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
    evolve: flag("Whether this flock's genes evolve.", defaults.evolve),
    score: optional(
      "A formula for what this flock evolves to maximise. With null it uses the experiment's `score` or `fitness`.",
      formula,
    ),
    sight: real("How far a boid sees its flockmates and its prey.", 12),
    view: real(
      "How many degrees a boid sees to either side of its heading. A boid that is not moving sees all round.",
      180,
      0,
      180,
    ),
    forces: z
      .array(z.union([z.enum(forces.map((force) => force.name)), word]))
      .max(LIMITS.definitions)
      .default(defaults.forces)
      .describe("The forces that steer the flock. Their order matters if `combine` is `priority`."),
    genes: alleles
      .default({})
      .describe(
        "Hand-tuned values for the genes of its forces, such as `food.near: 36`. A gene is a number that can evolve.",
      ),
    settings: z
      .record(z.string(), size)
      .default({})
      .describe(
        "Settings of its forces, such as `flee.range: 20`. A setting does not evolve, unless it is given a range under `ranges`.",
      ),
    combine: choice(
      "How the forces are combined. `sum` adds them all. `priority` adds them in the order of `forces`, until their total passes `maxForce`.",
      ["sum", "priority"],
    ),
    smoothing: real(
      "Smooths the steering. The force is this share of the last step's force, plus the remaining share of this step's.",
      0,
      0,
      1,
    ),
    maxForce: optional(
      "The largest that the combined force can be. With null there is no limit.",
      size,
      6,
    ),
    mass: positive("A boid's mass. Each step changes its velocity by force · dt / mass.", 1),
    speed: section("A boid's speeds, in units of distance a second.", {
      min: real("The lowest speed.", 1.5),
      max: real("The top speed.", 4),
      start: real("The speed at the start of a match.", 2),
      draw: choice(
        "How the first velocity is drawn. `heading` picks a random direction, at the speed `start`. `components` picks each component between −`start` and `start`.",
        ["heading", "components"],
      ),
    }),
    cues: list(
      "Names from `define.cues`. Each cue gives every force one more gene, which sets how the force's strength changes with that cue.",
      word,
      LIMITS.definitions,
    ),
    frozen: list(
      "Genes that do not evolve. The name of a force stands for all of its genes.",
      word,
    ),
    ranges: ranges.describe(
      "The values that each gene may evolve to, as `[least, most]`. Giving a range to a setting, or to a number of the flock such as `sight`, turns it into a gene. To remove a range that the preset gave, set it to null.",
    ),
    rivalSight: optional(
      "How far a boid senses the boids of rival flocks. With null it is the same as `sight`.",
      size,
      defaults.rivalSight,
    ),
    foodSight: optional(
      "How far a boid senses food, in every direction. With null there is no limit.",
      size,
    ),
    eats: flag("Whether the flock eats from the patches of food.", defaults.eats),
    link: optional(
      "For measures such as `groups`, flockmates this close together belong to one group. With null it is the same as `sight`.",
      size,
    ),
    informed: real(
      "The share of the flock's boids that know where the goal is. The rest can only follow them.",
      1,
      0,
      1,
    ),
    start: section(
      "The rectangle, or in 3D the box, in which the flock starts. On some seeds, blue and red swap theirs.",
      {
        x: optional(
          "The x of its centre. With null, blue starts at the map's `S` or at a quarter of the width, red at three quarters, the predators in the corners, and any other flock apart from the rest.",
          coordinate,
        ),
        y: optional(
          "The y of its centre. With null, blue and red start at half the height.",
          coordinate,
        ),
        z: optional(
          "The z of its centre, in a 3D world. With null it is half the world's depth.",
          coordinate,
        ),
        width: real("Its size along x.", 20),
        height: real("Its size along y.", 20),
        depth: optional(
          "Its size along z, in a 3D world. With null it is the same as `height`.",
          size,
        ),
        shape: choice(
          "Whether the flock fills the whole box, or the largest ellipse or ellipsoid inside it.",
          ["box", "round"],
        ),
        heading: optional(
          "The direction in which the boids start. With null each has a random direction.",
          z.strictObject({
            x: real("Its component to the right.", 0, -LARGE),
            y: real("Its component downwards.", 0, -LARGE),
            z: real("Its component along z, in a 3D world.", 0, -LARGE),
            spread: real(
              "How much the boids' directions vary. A random vector of this length is added to the direction, taken with a length of 1.",
              0,
            ),
          }),
        ),
      },
    ),
    health: section("A boid's health. It dies when that reaches 0.", {
      max: positive(
        "The health that a boid starts with, which is also the most that it can have.",
        100,
      ),
      drain: real("The health that a boid loses each second.", defaults.drain),
      collisionDrain: real(
        "The further health that a boid loses each second while it is in a collision.",
        defaults.collisionDrain,
      ),
      collisionDistance: real(
        "A boid is in a collision while a flockmate is this close.",
        defaults.collisionDistance,
      ),
    }),
    age: section(
      "Makes young and old boids weaker. Each boid gets an age between 0 and 1, and loses penalty · (age − 0.5)² of each ability.",
      {
        speedPenalty: real("The penalty on the top speed.", 0),
        sightPenalty: real("The penalty on `sight`.", 0),
        viewPenalty: real("The penalty on `view`.", 0),
      },
    ),
    stamina: section(
      "Makes boids tire. Stamina starts at 1, and a boid's top speed falls as it is spent.",
      {
        drain: real(
          "The stamina spent in a second at top speed. It is in proportion to the square of the speed. With 0, boids never tire.",
          0,
        ),
        restore: real("The stamina regained for each unit of food.", 0.02),
        exhausted: real(
          "The share of its top speed that a boid keeps when it has no stamina left.",
          0.5,
          0,
          1,
        ),
      },
    ),
    perch: section("Lets a boid land and rest when it comes down near the bottom edge.", {
      duration: real("How many seconds a boid stays on the ground. With 0, boids never land.", 0),
      height: real("The height of the ground above the bottom edge.", 4),
    }),
    scatter: list(
      "Periods in which the flock scatters, because the forces that hold it together are reversed.",
      z.strictObject(periodKeys),
    ),
  };
}

const huntKeys: Keys<HuntConfig> = {
  flocks: optional("The flocks that it hunts. With null it hunts all the others.", flockList),
  reach: real("A hunter attacks the nearest prey that is this close.", 1),
  rest: real("The seconds after an attack until a hunter can attack again.", 0),
  chance: formula
    .default("1")
    .describe(
      "The chance that an attack succeeds, as a number or as a formula such as `1 / victim.crowd`.",
    ),
  crowd: optional(
    "In `chance`, `victim.crowd` counts the victim and its flockmates within this distance. With null it is the victim's `sight`.",
    size,
  ),
  meal: real("The health that a hunter gains from a catch.", 0),
  catches: optional(
    "The match ends once the flock has made this many catches. With null it goes on.",
    z
      .int()
      .min(1)
      .max(2 * LIMITS.boids),
  ),
};

function flock(about: string, evolve = false): Key<FlockConfig> {
  return section(about, {
    size: whole("The number of boids.", 50, evolve ? 1 : 0, LIMITS.boids),
    ...flyerKeys({ ...BOIDS, evolve }),
    hunts: optional(
      "Makes the flock hunt other flocks. With null it does not hunt.",
      z.strictObject(huntKeys),
    ),
  });
}

export const flocks = z
  .object({
    blue: flock(
      "The first flock, which evolves by default. A report is about blue unless it names another flock.",
      true,
    ),
    red: flock(
      "Blue's rival, which has the hand-tuned genes by default. A `size` of 0 leaves it out.",
    ),
  })
  .catchall(
    flock(
      "Another flock, under a name of your choice. Keys that you leave out are taken from the preset's blue.",
    ),
  )
  .prefault({} as never)
  .describe(`The flocks, by name. There may be up to ${LIMITS.flocks}.`);

export const predators = section(
  "A flock of predators. It hunts the other flocks, and by default it loses no health.",
  {
    count: whole("The number of predators.", 0, 0, 10_000),
    ...flyerKeys(HUNTERS),
    ...huntKeys,
  },
);
