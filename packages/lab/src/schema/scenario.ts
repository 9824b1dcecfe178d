import { QUIRKS, type Quirks } from "@flockwork/core";
import * as z from "zod";
import { LIMITS } from "../input/limits.ts";
import { define } from "./define.ts";
import { flocks, periodKeys, predators } from "./flocks.ts";
import {
  choice,
  coordinate,
  flag,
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
} from "./keys.ts";
import { tracks } from "./tracks.ts";

const wind = {
  x: real("Its component to the right.", 0, -LARGE),
  y: real("Its component downwards.", 0, -LARGE),
};

const ALONG_Z = "Its component along z, in a 3D world.";
const extent = z.number().min(1e-6).max(LARGE);

const world = section(
  "The size and the edges of the world, and the length of a match. x points to the right, and y points down.",
  {
    width: positive("Its size along x.", 160),
    height: positive("Its size along y.", 100),
    depth: optional(
      "Its size along z, which makes the world three-dimensional. With null the world is flat.",
      extent,
    ),
    shape: choice(
      "Whether the boids fly in the whole box, or in the largest disc or ball inside it.",
      ["box", "round"],
    ),
    edges: choice(
      "What happens to a boid at an edge. `turn` pushes it back, `wrap` brings it in on the opposite side, `bounce` reflects it, and `solid` makes the edge an obstacle.",
      ["turn", "wrap", "bounce", "solid"],
    ),
    dt: positive("The length of one step of the simulation, in seconds.", 0.1),
    duration: positive(
      "The length of a match, in seconds. A match is one simulation of the world.",
      90,
    ),
    settle: real(
      "Measures that are averaged over a match leave out this many seconds at its start, so that the flock can settle first.",
      0,
    ),
    turn: section("How the edges push boids back, if `edges` is `turn`.", {
      margin: real("The distance from an edge at which the push starts.", 8),
      push: real("The strength of the push at the edge itself.", 12),
    }),
    wind: section("A steady acceleration of every boid.", {
      ...wind,
      z: real(ALONG_Z, 0, -LARGE),
    }),
    gusts: list(
      "Gusts, each of which is added to the wind for a period.",
      z.strictObject({
        ...wind,
        z: coordinate.optional().describe(ALONG_Z),
        ...periodKeys,
      }),
    ),
  },
);

const food = section("Patches of food. A patch that has been eaten reappears somewhere else.", {
  patches: whole("The number of patches.", 6, 0, 10_000),
  stock: positive(
    "The food in a full patch. Eating one unit of food gives one unit of health.",
    500,
  ),
  radius: real("A boid eats from its nearest patch when it is this close to it.", 5),
  bite: real("The food that a boid takes in a second, even at full health.", 20),
  regrow: real("The seconds until an empty patch reappears.", 2),
});

const centre = {
  x: coordinate.describe("The x of its centre."),
  y: coordinate.describe("The y of its centre."),
  z: coordinate
    .optional()
    .describe("The z of its centre, in a 3D world. By default it is half the world's depth."),
};

const obstacles = section("Solid things. Nothing flies through one, at any speed.", {
  count: whole(
    "The number of circles, or in 3D of balls, that are scattered at random. Each seed places them anew.",
    0,
    0,
    LIMITS.obstacles,
  ),
  radius: positive("The largest radius of a scattered obstacle.", 5),
  smallest: optional(
    "The smallest radius of a scattered obstacle. With null it is 40 % of `radius`.",
    extent,
  ),
  gap: optional(
    "The smallest gap between a scattered obstacle and any other circle or the edge. With null they may overlap.",
    size,
  ),
  circles: list(
    "Circles, or in 3D balls, at fixed positions.",
    z.strictObject({ ...centre, radius: extent.describe("Its radius.") }),
  ),
  walls: list(
    "Rectangles, or in 3D boxes, at fixed positions.",
    z.strictObject({
      ...centre,
      width: extent.describe("Its size along x."),
      height: extent.describe("Its size along y."),
      depth: extent
        .optional()
        .describe(
          "Its size along z, in a 3D world. By default it reaches through the whole world.",
        ),
    }),
  ),
  map: list(
    "A map drawn in rows of text, which is stretched over a flat world. `#` is a wall, `S` is blue's start, `G` is the goal, and `.` is open.",
    z.string().max(LIMITS.mapSide),
    LIMITS.mapSide,
  ),
});

const goal = section("The point to which the forces `seek` and `arrival` lead.", {
  x: optional(
    "The x of its centre. With null it is at the map's `G`, and without a `G` there is no goal.",
    coordinate,
  ),
  y: optional("The y of its centre.", coordinate),
  z: optional(
    "The z of its centre, in a 3D world. With null it is half the world's depth.",
    coordinate,
  ),
  radius: positive("A boid this close to the goal has arrived.", 2),
});

const beacons = list(
  "Points that attract or repel the flocks that have the force `beacons`.",
  z.strictObject({
    ...centre,
    strength: real("How strongly it attracts. A negative strength repels.", 1, -LARGE),
    range: optional("How far it acts. With null there is no limit.", size),
    ...periodKeys,
  }),
);

const randomise = ranges.describe(
  "Makes numbers vary from match to match, as in `food.patches: [2, 10]`. Each match draws its own value between the two ends. It works for the numbers of the world, the food, the flocks, the obstacles and the goal. To remove a range that the preset gave, set it to null.",
);

const quirks = section(
  "Switches that bring back bugs of older releases. An old run keeps them on, so that it replays exactly. A new experiment does not need them.",
  Object.fromEntries(Object.entries(QUIRKS).map(([name, about]) => [name, flag(about, false)])),
) as Key<Quirks>;

export const scenarioKeys = {
  world,
  food,
  flocks,
  predators,
  obstacles,
  goal,
  beacons,
  randomise,
  define,
  quirks,
  tracks,
};
