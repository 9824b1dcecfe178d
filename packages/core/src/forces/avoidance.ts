import { defineForce } from "./force.ts";

/** Hunter 2019, Eq. 6 and 7. */
export const avoidance = defineForce({
  name: "avoidance",
  about: "Away from the centre of the rivals in range, at d, by gain / (divisor·d).",
  genes: {
    gain: { value: 300, about: "Strengthens the push from rivals." },
    divisor: { value: 1, about: "Weakens the push from rivals." },
  },
  traits: { strength: { gain: 1, divisor: -1 } },
  pull: {
    sense: "rivals",
    along: "centre",
    against: "distance to the rivals' centre",
    weight: ({ gain, divisor }) => ({ inverse: -gain / divisor }),
  },
});
