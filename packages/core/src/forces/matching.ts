import { defineForce } from "./force.ts";

/** Brüschke and Golks 2022, Eq. 2. It is also the alignment of Rustamani et al., and classic velocity matching. */
export const matching = defineForce({
  name: "matching",
  about: "gain · (the neighbours' mean velocity − its own).",
  genes: { gain: { value: 0.045, about: "How quickly a boid takes on its neighbours' velocity." } },
  pull: {
    sense: "neighbours",
    along: "relativeVelocity",
    against: "difference in velocity",
    weight: ({ gain }) => ({ linear: gain }),
  },
});
