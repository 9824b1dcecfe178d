import { defineForce } from "./force.ts";

/** Rustamani et al., Algorithm 6, with a slowing radius: as printed, it never slows. */
export const arrival = defineForce({
  name: "arrival",
  about: "Steers for the goal at top speed, slowing in proportion near it, and rests inside it.",
  genes: { gain: { value: 0.4, about: "The weight of arriving." } },
  settings: { slowing: { value: 3, about: "How far outside the goal's radius slowing starts." } },
  goalSteering: ({ gain }, { slowing }) => ({ gain, slowing }),
});
