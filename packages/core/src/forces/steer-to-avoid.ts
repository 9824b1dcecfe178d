import { cosTurns, length, sinTurns } from "../math/portable-math.ts";
import { type Obstacles, Path } from "../space/obstacles.ts";
import type { Obstacle } from "../space/vicinity.ts";
import { defineForce, type Steering } from "./force.ts";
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
/** How far a boid looks, and the velocity that it wants. */
const look = { ahead: 0, reach: 0, wantedX: 0, wantedY: 0 };

function isClear(obstacles: Obstacles, count: number): boolean {
  for (let k = 0; k < count; k++) {
    path.margin = margins[k];
    if (obstacles.blocks(nearby[k], path)) return false;
  }
  return true;
}

/** Finds the nearest clear heading, and says whether it is any other than straight on. */
function mustTurn(
  { flock: { vx, vy, topSpeed }, terrain }: Steering<"gain">,
  i: number,
  count: number,
): boolean {
  const speed = length(vx[i], vy[i]);
  if (speed === 0) return false;
  // With no clear heading, it wants to stand still.
  look.wantedX = 0;
  look.wantedY = 0;
  for (let tried = 0; tried < TURNS.length; tried++) {
    const { cos, sin } = TURNS[tried];
    const ux = (cos * vx[i] - sin * vy[i]) / speed;
    const uy = (sin * vx[i] + cos * vy[i]) / speed;
    path.dx = look.ahead * ux;
    path.dy = look.ahead * uy;
    if (!isClear(terrain.obstacles, count)) continue;
    look.wantedX = topSpeed[i] * ux;
    look.wantedY = topSpeed[i] * uy;
    return tried > 0;
  }
  return true;
}

function turn({ flock, genes }: Steering<"gain">, i: number): void {
  steerTo(flock, i, look.wantedX, look.wantedY, genes.gain);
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
  steer(avoiding) {
    const { flock, terrain, genes, settings, from, to } = avoiding;
    const { space, obstacles } = terrain;
    const { x, y } = flock;
    look.ahead = Math.min(genes.lookAhead, space.width + space.height);
    look.reach = look.ahead + 2 * settings.margin;
    const vicinity = obstacles.within(look);
    for (
      let i = vicinity.nextNear(x, y, from, to);
      i < to;
      i = vicinity.nextNear(x, y, i + 1, to)
    ) {
      let count = 0;
      path.x = x[i];
      path.y = y[i];
      for (const obstacle of vicinity.of(path)) {
        obstacles.measure(obstacle, path);
        if (path.gap <= 0 || path.gap > look.reach) continue;
        nearby[count] = obstacle;
        // Inside the margin every path would be blocked, so it shrinks: to under gap/√2, for corners.
        margins[count++] = Math.min(settings.margin, 0.7 * path.gap);
      }
      if (count > 0 && mustTurn(avoiding, i, count)) turn(avoiding, i);
    }
  },
});
