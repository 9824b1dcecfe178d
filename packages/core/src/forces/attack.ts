import { defineForce } from "./force.ts";

/** Brüschke and Golks 2022, Eq. 5. */
export const attack = defineForce({
  name: "attack",
  about: "Towards the nearest prey that a hunter sees, or any other boid's nearest rival, by gain.",
  genes: { gain: { value: 100, about: "The pull of the nearest prey." } },
  pull: {
    sense: "preyOrRivals",
    along: "nearest",
    against: "distance to the prey",
    weight: ({ gain }) => ({ constant: gain }),
  },
});
