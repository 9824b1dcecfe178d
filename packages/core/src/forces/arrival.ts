import { length } from "../portable-math.ts";
import { defineForce } from "./force.ts";

/** Rustamani et al., Algorithm 6, with a slowing radius: as printed, it never slows. */
export const arrival = defineForce({
  name: "arrival",
  about: "Steers for the goal at top speed, slowing in proportion near it, and rests inside it.",
  genes: { gain: { value: 0.4, about: "The weight of arriving." } },
  settings: { slowing: { value: 3, about: "How far outside the goal's radius slowing starts." } },
  steer({ flock, world, genes, settings, from, to }) {
    const { goal } = world.terrain;
    if (!goal) return;
    for (let i = from; i < to; i++) {
      if (!flock.knowsGoal(i)) continue;
      const dx = world.offsetX(flock.x[i], goal.x);
      const dy = world.offsetY(flock.y[i], goal.y);
      const d = length(dx, dy);
      if (d < goal.radius) continue;
      const speed = flock.topSpeed[i] * Math.min(1, d / (goal.radius + settings.slowing));
      flock.steerTo(i, (speed * dx) / d, (speed * dy) / d, genes.gain);
    }
  },
});
