import { defineForce } from "./force.ts";

/** Rustamani et al., the equation of section 2.3.1 rather than its Algorithm 2. */
export const personalSpace = defineForce({
  name: "personalSpace",
  about: "gain · the mean over the neighbours of (offset away / d²).",
  genes: {
    gain: { value: 0.45, about: "The push from the neighbours, which grows as they come closer." },
  },
  pull: {
    sense: "neighbours",
    along: "meanPush",
    push: (_settings, { sight }) => ({ range: sight, falloff: "inverse", seenOnly: true }),
    separates: true,
    against: "distance to a neighbour",
    weight: ({ gain }) => ({ linear: gain }),
  },
});
