import { defineForce } from "./force.ts";

/** Rustamani et al., Algorithm 5. */
export const seek = defineForce({
  name: "seek",
  about: "gain · (eagerness · the offset to the goal − its velocity), capped before the gain.",
  genes: {
    gain: { value: 0.2, about: "The weight of heading for the goal." },
    eagerness: { value: 0.1, about: "The speed it wants for each unit of distance to the goal." },
  },
  goalSteering: ({ gain, eagerness }) => ({ gain, eagerness }),
});
