import { defineForce } from "./force.ts";

/** The alignment of the Flocking case in the comparison of agent-based frameworks. */
export const heading = defineForce({
  name: "heading",
  about: "gain · the neighbours' mean velocity.",
  genes: { gain: { value: 0.05, about: "The pull along the neighbours' velocity." } },
  pull: {
    sense: "neighbours",
    along: "velocity",
    against: "speed of the neighbours",
    weight: ({ gain }) => ({ linear: gain }),
  },
});
