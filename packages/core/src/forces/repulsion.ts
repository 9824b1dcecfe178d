import { defineForce } from "./force.ts";

/** Brüschke and Golks 2022, Eq. 3. */
export const repulsion = defineForce({
  name: "repulsion",
  about: "Away from each flockmate in range, seen or not, by gain.",
  genes: { gain: { value: 10, about: "The push from each flockmate in range." } },
  settings: { range: { value: 45, about: "Flockmates this close push." } },
  pull: {
    sense: "neighbours",
    along: "push",
    push: ({ range }) => ({ range, falloff: "unit" }),
    separates: true,
    against: "distance to a flockmate",
    weight: ({ gain }) => ({ linear: gain }),
  },
});
