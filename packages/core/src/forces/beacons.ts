import { length } from "../portable-math.ts";
import { isDuring } from "../scenario.ts";
import { defineForce } from "./force.ts";

/** The classic rule of points that attract or repel, for good or for a while. */
export const beacons = defineForce({
  name: "beacons",
  about:
    "Towards each lit beacon in its range, by gain · its strength. A negative strength repels.",
  genes: { gain: { value: 1, about: "How much a boid heeds beacons." } },
  steer({ flock, world, genes, from, to }) {
    for (const beacon of world.scenario.beacons) {
      if (!isDuring(beacon, world.step, world.scenario.world)) continue;
      for (let i = from; i < to; i++) {
        const dx = world.offsetX(flock.x[i], beacon.x);
        const dy = world.offsetY(flock.y[i], beacon.y);
        const d = length(dx, dy);
        if (d > 0 && (beacon.range === null || d < beacon.range))
          flock.push(i, dx / d, dy / d, genes.gain * beacon.strength);
      }
    }
  },
});
