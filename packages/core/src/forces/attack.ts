import { defineForce } from "./force.ts";

/** Brüschke and Golks 2022, Eq. 5. */
export const attack = defineForce({
  name: "attack",
  about: "Towards the nearest boid that a predator sees, or a boid's nearest rival, by gain.",
  genes: { gain: { value: 100, about: "The pull of the nearest prey." } },
  pull: {
    sense: "rivals",
    along: "nearest",
    against: "distance to the prey",
    weight: ({ gain }) => ({ constant: gain }),
  },
});
