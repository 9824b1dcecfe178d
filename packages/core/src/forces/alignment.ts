import { defineForce } from "./force.ts";

/** Hunter 2019, Eq. 3 and 7. */
export const alignment = defineForce({
  name: "alignment",
  about:
    "Along the neighbours' mean velocity, by gain / (divisor·d), where d is the distance to their centre.",
  genes: {
    gain: { value: 1, about: "Strengthens flying the neighbours' way." },
    divisor: { value: 10, about: "Weakens flying the neighbours' way." },
  },
  traits: { strength: { gain: 1, divisor: -1 } },
  pull: {
    sense: "neighbours",
    along: "velocity",
    distance: "centre",
    against: "distance to the neighbours' centre",
    weight: ({ gain, divisor }) => ({ inverse: gain / divisor }),
  },
});
