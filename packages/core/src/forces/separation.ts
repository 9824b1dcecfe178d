import { defineForce } from "./force.ts";

/** Hunter 2019, Eq. 4 and 7. */
export const separation = defineForce({
  name: "separation",
  about: "Away from the nearest of n neighbours, at d, by gain · (crowd·n / (distance·d))².",
  genes: {
    gain: { value: 0.025, about: "Strengthens the push from the nearest neighbour." },
    crowd: { value: 1, about: "Multiplies the number of neighbours." },
    distance: { value: 1, about: "Multiplies the distance to the nearest neighbour." },
  },
  traits: { strength: { gain: 1, crowd: 2, distance: -2 } },
  pull: {
    sense: "neighbours",
    along: "nearest",
    crowded: true,
    separates: true,
    against: "distance to the nearest neighbour",
    weight: ({ gain, crowd, distance }) => ({
      inverseSquared: -(gain * crowd * crowd) / (distance * distance),
    }),
  },
});
