import { QUIRKS, type Quirks } from "@flockwork/core";
import * as z from "zod";
import { LIMITS } from "../input/limits.ts";
import { define } from "./define.ts";
import { flocks, predators, spellKeys } from "./flocks.ts";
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

const wind = { x: real("To the right.", 0, -LARGE), y: real("Downwards.", 0, -LARGE) };

const inSpace = "In space only";
const depthAt = coordinate
  .optional()
  .describe(`${inSpace}: its centre. Absent: the middle of the depth.`);
const extent = z.number().min(1e-6).max(LARGE);

const world = section("The arena and its clock. y points down.", {
  width: positive("Width.", 160),
  height: positive("Height.", 100),
  depth: optional("Depth, which makes the world three-dimensional. null: it is flat.", extent),
  shape: choice("The arena is the box itself, or the largest disc or ball in it.", [
    "box",
    "round",
  ]),
  edges: choice(
    "What an edge does: pushes boids back, wraps round, bounces them, or acts as an obstacle.",
    ["turn", "wrap", "bounce", "solid"],
  ),
  dt: positive("Seconds in a step.", 0.1),
  duration: positive("Seconds in a match.", 90),
  settle: real(
    "The second from which averaged measures are taken, so that a flock can settle first.",
    0,
  ),
  turn: section("How `turn` edges push.", {
    margin: real("Distance from a wall at which the push starts.", 8),
    push: real("Strength of the push at the wall.", 12),
  }),
  wind: section("Added to every velocity each second.", {
    ...wind,
    z: real(`${inSpace}: along z.`, 0, -LARGE),
  }),
  gusts: list(
    "Added to the wind for a while.",
    z.strictObject({
      ...wind,
      z: coordinate.optional().describe(`${inSpace}: along z.`),
      ...spellKeys,
    }),
  ),
});

const food = section("Patches of food, which move when they are empty.", {
  patches: whole("Number of patches.", 6, 0, 10_000),
  stock: positive("Food in a full patch. A unit of food is a unit of health.", 500),
  radius: real("A boid this close to its nearest patch eats.", 5),
  bite: real("Food a boid takes a second, even at full health.", 20),
  regrow: real("Seconds until an empty patch reappears elsewhere.", 2),
});

const x = coordinate.describe("Centre.");

const obstacles = section("Solid things. Nothing flies through one, at any speed.", {
  count: whole(
    "Circles, or in space balls, scattered anywhere, anew for each seed.",
    0,
    0,
    LIMITS.obstacles,
  ),
  radius: positive("The largest radius of a scattered one.", 5),
  smallest: optional("The least radius of a scattered one. null: 40 % of the largest.", extent),
  gap: optional(
    "The least room between a scattered one and any other circle or the edge. null: they may overlap.",
    size,
  ),
  circles: list(
    "Circles, or in space balls.",
    z.strictObject({ x, y: x, z: depthAt, radius: extent.describe("Radius.") }),
  ),
  walls: list(
    "Rectangles, or in space boxes.",
    z.strictObject({
      x,
      y: x,
      z: depthAt,
      width: extent.describe("Width."),
      height: extent.describe("Height."),
      depth: extent
        .optional()
        .describe(`${inSpace}: its depth. Absent: it reaches through the world.`),
    }),
  ),
  map: list(
    "Rows of text stretched over the world: `#` wall, `S` blue's start, `G` goal, `.` open. In the plane only.",
    z.string().max(LIMITS.mapSide),
    LIMITS.mapSide,
  ),
});

const goal = section("Where `seek` and `arrival` lead.", {
  x: optional("Centre. null: the map's `G`, or no goal.", coordinate),
  y: optional("Centre.", coordinate),
  z: optional(`${inSpace}: its centre. null: the middle of the depth.`, coordinate),
  radius: positive("A boid this close has arrived.", 2),
});

const beacons = list(
  "Points that attract or repel flocks with the `beacons` force.",
  z.strictObject({
    x,
    y: x,
    z: depthAt,
    strength: real("Negative repels.", 1, -LARGE),
    range: optional("How far it acts. null: everywhere.", size),
    ...spellKeys,
  }),
);

const randomise = ranges.describe(
  "`[least, most]` for any number above, by its dotted key. Each match draws its own.",
);

const quirks = section(
  "Faults that have been mended. A stored run keeps those that it was played with.",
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
