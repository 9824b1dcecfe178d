import { defineForce } from "./force.ts";

/** The separation of the Flocking case in the comparison of agent-based frameworks. */
export const crowding = defineForce({
  name: "crowding",
  about: "gain · the sum of the offsets away from neighbours in range / the number in sight.",
  genes: { gain: { value: 0.015, about: "The push from neighbours that are too close." } },
  settings: { range: { value: 1, about: "Flockmates this close push." } },
  pull: {
    sense: "neighbours",
    along: "meanPush",
    push: ({ range }) => ({ range, falloff: "none" }),
    against: "distance to a neighbour",
    weight: ({ gain }) => ({ linear: gain }),
  },
});
