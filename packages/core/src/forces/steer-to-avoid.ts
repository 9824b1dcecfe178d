import { cosTurns, length, sinTurns } from "../portable-math.ts";
import type { Obstacle, Obstacles } from "../terrain/obstacles.ts";
import { defineForce } from "./force.ts";

/** The headings to try: straight on, then 15° more to either side, up to a half turn. */
const TURNS = Array.from({ length: 24 }, (_, i) => {
  const turns = (Math.ceil(i / 2) * (i % 2 === 1 ? 1 : -1)) / 24;
  return { cos: cosTurns(turns), sin: sinTurns(turns) };
});

/** The obstacles within one boid's look-ahead, and the margin it can keep from each. */
const nearby: Obstacle[] = [];
const margins: number[] = [];

function gather(obstacles: Obstacles, x: number, y: number, reach: number, margin: number): number {
  let count = 0;
  for (const obstacle of obstacles.all) {
    const d = obstacles.distance(obstacle, x, y);
    if (d <= 0 || d > reach + 2 * margin) continue;
    nearby[count] = obstacle;
    // Inside the margin every path would be blocked, so it shrinks: to under d/√2, for corners.
    margins[count++] = Math.min(margin, 0.7 * d);
  }
  return count;
}

/** Rustamani et al., Algorithm 7. The whole path is tested, since samples step over thin walls. */
export const steerToAvoid = defineForce({
  name: "steerToAvoid",
  about: "If the path ahead is blocked, steers for the nearest clear heading; if none is, brakes.",
  genes: {
    gain: { value: 4, about: "The weight of turning away." },
    lookAhead: { value: 2, about: "The length of the path that is checked." },
  },
  settings: {
    margin: { value: 0.3, about: "The distance that a clear path keeps from obstacles." },
  },
  steer({ flock, world, genes, settings, from, to }) {
    const { obstacles } = world.terrain;
    const { x, y, vx, vy, topSpeed } = flock;
    const { width, height } = world.scenario.world;
    const reach = Math.min(genes.lookAhead, width + height);
    for (let i = from; i < to; i++) {
      const speed = length(vx[i], vy[i]);
      const count = speed > 0 ? gather(obstacles, x[i], y[i], reach, settings.margin) : 0;
      if (count === 0) continue;
      let turn = 0;
      for (; turn < TURNS.length; turn++) {
        const { cos, sin } = TURNS[turn];
        const ux = (cos * vx[i] - sin * vy[i]) / speed;
        const uy = (sin * vx[i] + cos * vy[i]) / speed;
        let k = 0;
        while (
          k < count &&
          !obstacles.blocks(nearby[k], x[i], y[i], reach * ux, reach * uy, margins[k])
        )
          k++;
        if (k < count) continue;
        if (turn > 0) flock.steerTo(i, topSpeed[i] * ux, topSpeed[i] * uy, genes.gain);
        break;
      }
      if (turn === TURNS.length) flock.steerTo(i, 0, 0, genes.gain);
    }
  },
});
