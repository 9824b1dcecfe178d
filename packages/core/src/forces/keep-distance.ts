import { defineForce } from "./force.ts";

/** The classic rule: the sum of the offsets within a critical radius. */
export const keepDistance = defineForce({
  name: "keepDistance",
  about: "Away from each flockmate in range, at d, by gain·d.",
  genes: { gain: { value: 2, about: "The push from flockmates inside the critical radius." } },
  settings: { range: { value: 2.5, about: "The critical radius." } },
  pull: {
    sense: "neighbours",
    along: "push",
    push: ({ range }) => ({ range, falloff: "none" }),
    separates: true,
    against: "distance to a flockmate",
    weight: ({ gain }) => ({ linear: gain }),
  },
});
