// Rustamani et al. give no constants. These are in metres and seconds, for small ground robots.

import type { Preset } from "./preset.ts";
import { solo } from "./solo.ts";

const robots = {
  size: 20,
  sight: 1.2,
  view: 180 / 1.4,
  // The paper's "safety first" order.
  forces: ["steerToAvoid", "personalSpace", "arrival", "seek", "matching", "centre"],
  genes: { "matching.gain": 0.6, "centre.gain": 1 },
  combine: "priority",
  maxForce: 1,
  speed: { min: 0, max: 1, start: 0.3 },
};

const COLLISION = 0.2;
const fitness = { arrived: 50, journeyTime: -1, collisions: -100, bumps: -100 };
const turn = { margin: 0.5, push: 2 };

export const openField: Preset = {
  name: "open-field",
  about: "Twenty robots with a short, forward view cross a field with a few round obstacles.",
  data: {
    world: { width: 32, height: 20, duration: 45, turn },
    ...solo({ ...robots, start: { x: 4, y: 10, width: 4, height: 4 } }, COLLISION),
    obstacles: {
      circles: [
        { x: 12, y: 10, radius: 1.2 },
        { x: 18, y: 7.5, radius: 1 },
        { x: 20, y: 12, radius: 1.4 },
      ],
    },
    goal: { x: 28, y: 10, radius: 2.5 },
    fitness: { ...fitness, groups: -2 },
  },
};

export const maze: Preset = {
  name: "maze",
  about: "Twenty robots find their way between walls to a goal, sensing only what is near.",
  data: {
    world: { width: 32, height: 16, duration: 70, turn },
    // The look-ahead of the authors' program. A longer one turns robots away from the gaps.
    ...solo({ ...robots, genes: { ...robots.genes, "steerToAvoid.lookAhead": 0.8 } }, COLLISION),
    obstacles: {
      map: [
        "################################",
        "#..............................#",
        "#..............................#",
        "#.............#................#",
        "#.............#................#",
        "#.......#.....#.......#........#",
        "#.......#.............#........#",
        "#.SSS...#.............#........#",
        "#.SSS...#.....##......#.....G..#",
        "#.SSS...#.....##...............#",
        "#.............##...............#",
        "#.............##......#........#",
        "#.............##......#........#",
        "#.......#.............#........#",
        "#.......#......................#",
        "################################",
      ],
    },
    goal: { radius: 2.5 },
    fitness,
    ga: { population: 24, generations: 20, matches: 3 },
  },
};
