import { length } from "../math/portable-math.ts";
import { defineForce } from "./force.ts";
import { push } from "./push.ts";

/** Asked for in section 4.5.3 of Brüschke and Golks 2022. */
export const hide = defineForce({
  name: "hide",
  about:
    "Towards the nearest spot that has an obstacle between it and the nearest predator, by gain.",
  genes: { gain: { value: 3, about: "The pull of a hiding place." } },
  settings: {
    range: { value: 20, about: "A boid hides from a predator this close, at a spot this close." },
    gap: { value: 2, about: "How far behind its obstacle a hiding place is." },
  },
  steer({
    flock,
    terrain: { space, obstacles },
    predators,
    genes,
    settings: { range, gap },
    from,
    to,
  }) {
    // A hiding place is within the gap of its obstacle.
    const vicinity = obstacles.within(range + gap);
    for (let i = from; i < to; i++) {
      const x = flock.x[i];
      const y = flock.y[i];
      let threat = range;
      let threatX = 0;
      let threatY = 0;
      for (let p = 0; p < predators.count; p++) {
        const dx = space.offsetX(x, predators.x[p]);
        const dy = space.offsetY(y, predators.y[p]);
        if (Math.abs(dx) >= threat || length(dx, dy) >= threat) continue;
        threat = length(dx, dy);
        threatX = dx;
        threatY = dy;
      }
      if (threat === range) continue;

      let nearest = range;
      let spotX = 0;
      let spotY = 0;
      for (const obstacle of vicinity.of(x, y)) {
        const dx = space.offsetX(x, obstacle.x);
        const dy = space.offsetY(y, obstacle.y);
        const apart = length(dx - threatX, dy - threatY);
        const ux = (dx - threatX) / apart;
        const uy = (dy - threatY) / apart;
        // How far the predator's line of sight runs from the obstacle's centre to its far side.
        const depth =
          obstacle.radius ||
          Math.min(obstacle.halfWidth / Math.abs(ux), obstacle.halfHeight / Math.abs(uy));
        const away = length(dx + (depth + gap) * ux, dy + (depth + gap) * uy);
        if (!(away < nearest)) continue;
        nearest = away;
        spotX = dx + (depth + gap) * ux;
        spotY = dy + (depth + gap) * uy;
      }
      if (nearest > 0) push(flock, i, spotX, spotY, genes.gain / nearest);
    }
  },
});
