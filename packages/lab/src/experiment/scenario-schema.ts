import { type FlockConfig, forces } from "@flockwork/core";
import { z } from "zod";
import { LIMITS } from "../input/limits.ts";
import {
  alleles,
  choice,
  coordinate,
  flag,
  optional,
  positive,
  real,
  section,
  size,
  whole,
} from "./keys.ts";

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
  turn: section("How `turn` edges push.", {
    margin: real("Distance from a wall at which the push starts.", 8),
    push: real("Strength of the push at the wall.", 12),
  }),
});

const food = section("Patches of food, which move when they are empty.", {
  patches: whole("Number of patches.", 6, 0, 10_000),
  stock: positive("Food in a full patch. A unit of food is a unit of health.", 500),
  radius: real("A boid this close to its nearest patch eats.", 5),
  bite: real("Food a boid takes a second, even at full health.", 20),
  regrow: real("Seconds until an empty patch reappears elsewhere.", 2),
});

function flock(about: string, evolves: boolean): z.ZodType<FlockConfig, unknown> {
  return section(about, {
    size: whole("Number of boids. 0 leaves red out.", 50, evolves ? 1 : 0, LIMITS.boids),
    evolve: flag("Whether this flock evolves.", evolves),
    sight: real("How far a boid sees its flockmates.", 12),
    rivalSight: real("How far a boid senses rivals, all round.", 8),
    forces: z
      .array(z.enum(forces.map((force) => force.name)))
      .max(forces.length)
      .default(["cohesion", "alignment", "separation", "food", "avoidance"])
      .describe("The forces that steer it, in chromosome order."),
    genes: alleles
      .default({})
      .describe("Hand-tuned alleles by gene name, such as `food.near: 36`."),
    maxForce: optional("Cap on the combined force.", size, 6),
    speed: section("Speeds, in distance a second.", {
      min: real("Slowest.", 1.5),
      max: real("Fastest.", 4),
      start: real("At the start, with a random heading.", 2),
    }),
    start: section("The rectangle it starts in. The seed decides whether two flocks swap theirs.", {
      x: optional(
        "Centre. null: a quarter of the width for blue, three quarters for red.",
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
  });
}

export const scenarioKeys = {
  world,
  food,
  flocks: section("The flocks.", {
    blue: flock("The flock that evolves.", true),
    red: flock("Its rival.", false),
  }),
};
