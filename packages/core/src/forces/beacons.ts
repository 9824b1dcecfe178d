import { length } from "../math/portable-math.ts";
import { isDuring } from "../scenario/scenario.ts";
import { defineForce } from "./force.ts";
import { push } from "./push.ts";

/** The classic rule of points that attract or repel, for the whole match or a period of it. */
export const beacons = defineForce({
  name: "beacons",
  about: "Towards each active beacon in range, by gain · its strength. A negative strength repels.",
  genes: { gain: { value: 1, about: "How strongly beacons pull or push." } },
  steer({ flock, terrain: { space, beacons }, clock, config, genes, from, to }) {
    for (const beacon of beacons) {
      if (!isDuring(beacon, clock.step, config)) continue;
      for (let i = from; i < to; i++) {
        const dx = space.offsetX(flock.x[i], beacon.x);
        const dy = space.offsetY(flock.y[i], beacon.y);
        const dz = space.offsetZ(flock.z[i], beacon.z ?? 0);
        const d = length(dx, dy, dz);
        if (d > 0 && (beacon.range === null || d < beacon.range))
          push(flock, i, dx / d, dy / d, dz / d, genes.gain * beacon.strength);
      }
    }
  },
});
