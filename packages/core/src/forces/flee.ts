import { defineForce } from "./force.ts";

/** Brüschke and Golks 2022, Eq. 6. */
export const flee = defineForce({
  name: "flee",
  about: "Away from each predator in range, by gain.",
  genes: { gain: { value: 500, about: "The push from each predator in range." } },
  settings: {
    range: {
      value: 300,
      about: "A boid flees from predators this close, even those outside its view.",
    },
  },
  pull: {
    sense: "predators",
    along: "push",
    push: ({ range }) => ({ range, falloff: "unit" }),
    against: "distance to a predator",
    weight: ({ gain }) => ({ linear: gain }),
  },
});
