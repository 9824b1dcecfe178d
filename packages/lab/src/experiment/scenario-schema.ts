import { QUIRKS, type Quirks } from "@flockwork/core";
import * as z from "zod";
import { LIMITS } from "../input/limits.ts";
import { define } from "./define-schema.ts";
import { flocks, predators, spellKeys } from "./flock-schema.ts";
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

const wind = { x: real("To the right.", 0, -LARGE), y: real("Downwards.", 0, -LARGE) };

const world = section("The arena and its clock. y points down.", {
  width: positive("Width.", 160),
  height: positive("Height.", 100),
  edges: choice("What an edge does: pushes boids back, wraps round, or bounces them.", [
    "turn",
    "wrap",
    "bounce",
  ]),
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
  wind: section("Added to every velocity each second.", wind),
  gusts: list("Added to the wind for a while.", z.strictObject({ ...wind, ...spellKeys })),
});

const food = section("Patches of food, which move when they are empty.", {
  patches: whole("Number of patches.", 6, 0, 10_000),
  stock: positive("Food in a full patch. A unit of food is a unit of health.", 500),
  radius: real("A boid this close to its nearest patch eats.", 5),
  bite: real("Food a boid takes a second, even at full health.", 20),
  regrow: real("Seconds until an empty patch reappears elsewhere.", 2),
});

const x = coordinate.describe("Centre.");
const extent = z.number().min(1e-6).max(LARGE);

const obstacles = section("Solid things. Nothing flies through one, at any speed.", {
  count: whole("Circles scattered anywhere, anew for each seed.", 0, 0, LIMITS.obstacles),
  radius: positive("Radius of the largest scattered circle. The smallest has 40 % of it.", 5),
  circles: list("Circles.", z.strictObject({ x, y: x, radius: extent.describe("Radius.") })),
  walls: list(
    "Rectangles.",
    z.strictObject({
      x,
      y: x,
      width: extent.describe("Width."),
      height: extent.describe("Height."),
    }),
  ),
  map: list(
    "Rows of text stretched over the world: `#` wall, `S` blue's start, `G` goal, `.` open.",
    z.string().max(LIMITS.mapSide),
    LIMITS.mapSide,
  ),
});

const goal = section("Where `seek` and `arrival` lead.", {
  x: optional("Centre. null: the map's `G`, or no goal.", coordinate),
  y: optional("Centre.", coordinate),
  radius: positive("A boid this close has arrived.", 2),
});

const beacons = list(
  "Points that attract or repel flocks with the `beacons` force.",
  z.strictObject({
    x,
    y: x,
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
};
