import { length } from "../math/portable-math.ts";
import { defineForce } from "./force.ts";
import { push, pushFallback } from "./push.ts";

/** The classic rule of easing towards a preferred speed. */
export const cruise = defineForce({
  name: "cruise",
  about: "Along the heading, by gain · (speed − its own speed).",
  genes: {
    gain: { value: 0.5, about: "How quickly a boid returns to its preferred speed." },
    speed: { value: 3, about: "The preferred speed." },
  },
  steer({ flock, genes, from, to }) {
    const { vx, vy, vz } = flock;
    for (let i = from; i < to; i++) {
      const speed = length(vx[i], vy[i], vz[i]);
      const weight = genes.gain * (genes.speed - speed);
      if (speed > 0) push(flock, i, vx[i] / speed, vy[i] / speed, vz[i] / speed, weight);
      else pushFallback(flock, i, weight);
    }
  },
});
