import type { Preset } from "./preset.ts";
import { solo } from "./solo.ts";

const dt = 0.08;
/** With a mass of dt, velocity takes the whole force each step, as in Eq. 10. */
const flyer = { view: 110, maxForce: null, mass: dt };
const start = { start: 50, draw: "components" };

/** Brüschke and Golks 2022, Tables 1 to 3. The boids' genes are their forces' own defaults. */
export const predators: Preset = {
  name: "predators",
  about: "Three predators hunt a flock of mixed ages on a torus, until four boids are caught.",
  data: {
    world: { width: 4000, height: 4000, edges: "wrap", dt, duration: 480 },
    ...solo(
      {
        ...flyer,
        size: 35,
        sight: 950,
        forces: ["centre", "matching", "repulsion", "obstacles", "flee"],
        speed: { min: 25, max: 150, ...start },
        start: { x: 2000, y: 2000, width: 1000, height: 1000 },
        age: { speedPenalty: 50, sightPenalty: 20, viewPenalty: 20 },
      },
      20,
    ),
    predators: {
      ...flyer,
      count: 3,
      sight: 1000,
      forces: ["repulsion", "obstacles", "attack"],
      genes: { "repulsion.gain": 30 },
      speed: { min: 55, max: 158, ...start },
      reach: 20,
      catches: 4,
    },
    obstacles: { count: 4, radius: 35 },
    fitness: { survivalTime: 1 },
    ga: { population: 20, generations: 15 },
  },
};
