import { defineForce } from "./force.ts";

/** Brüschke and Golks 2022, Eq. 1. It is also the cohesion of Rustamani et al., and the classic centre-of-mass rule. */
export const centre = defineForce({
  name: "centre",
  about: "Towards the neighbours' centre, at d, by gain·d.",
  genes: { gain: { value: 0.5, about: "The pull to the neighbours' centre." } },
  pull: {
    sense: "neighbours",
    along: "centre",
    gathers: true,
    against: "distance to the neighbours' centre",
    weight: ({ gain }) => ({ linear: gain }),
  },
});
