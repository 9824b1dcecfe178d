import { cosTurns, length, sinTurns } from "../math/portable-math.ts";
import { type Obstacles, Path } from "../space/obstacles.ts";
import type { Obstacle } from "../space/vicinity.ts";
import { defineForce } from "./force.ts";
import { steerTo } from "./push.ts";

/** The headings to try: straight on, then 15° more to either side, up to a half turn. */
const TURNS = Array.from({ length: 24 }, (_, i) => {
  const turns = (Math.ceil(i / 2) * (i % 2 === 1 ? 1 : -1)) / 24;
  return { cos: cosTurns(turns), sin: sinTurns(turns) };
});

/** The obstacles within one boid's look-ahead, and the margin it can keep from each. */
const nearby: Obstacle[] = [];
const margins: number[] = [];

const path = new Path();

function isClear(obstacles: Obstacles, count: number): boolean {
  for (let k = 0; k < count; k++) {
    path.margin = margins[k];
    if (obstacles.blocks(nearby[k], path)) return false;
  }
  return true;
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
  steer({ flock, terrain: { space, obstacles }, genes, settings: { margin }, from, to }) {
    const { x, y, vx, vy, topSpeed } = flock;
    const reach = Math.min(genes.lookAhead, space.width + space.height);
    const vicinity = obstacles.within(reach + 2 * margin);
    for (
      let i = vicinity.nextNear(x, y, from, to);
      i < to;
      i = vicinity.nextNear(x, y, i + 1, to)
    ) {
      let count = 0;
      for (const obstacle of vicinity.of(x[i], y[i])) {
        const d = obstacles.distance(obstacle, x[i], y[i]);
        if (d <= 0 || d > reach + 2 * margin) continue;
        nearby[count] = obstacle;
        // Inside the margin every path would be blocked, so it shrinks: to under d/√2, for corners.
        margins[count++] = Math.min(margin, 0.7 * d);
      }
      const speed = count > 0 ? length(vx[i], vy[i]) : 0;
      if (speed === 0) continue;
      path.x = x[i];
      path.y = y[i];
      // With no clear heading, it wants to stand still.
      let turn = 0;
      let wantedX = 0;
      let wantedY = 0;
      for (; turn < TURNS.length; turn++) {
        const { cos, sin } = TURNS[turn];
        const ux = (cos * vx[i] - sin * vy[i]) / speed;
        const uy = (sin * vx[i] + cos * vy[i]) / speed;
        path.dx = reach * ux;
        path.dy = reach * uy;
        if (!isClear(obstacles, count)) continue;
        wantedX = topSpeed[i] * ux;
        wantedY = topSpeed[i] * uy;
        break;
      }
      if (turn > 0) steerTo(flock, i, wantedX, wantedY, genes.gain);
    }
  },
});
