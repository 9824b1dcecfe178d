import { defineForce } from "./force.ts";

/** Hunter 2019, Eq. 2 and 7. */
export const cohesion = defineForce({
  name: "cohesion",
  about: "Towards the neighbours' centre at distance d, by (scale·d)² / (divisor · living boids).",
  genes: {
    scale: { value: 1, about: "Multiplies the distance to the neighbours' centre." },
    divisor: { value: 30, about: "Weakens the pull to the centre." },
  },
  traits: { strength: { scale: 2, divisor: -1 } },
  pull: {
    sense: "neighbours",
    along: "centre",
    gathers: true,
    against: "distance to the neighbours' centre",
    weight: ({ scale, divisor }, living) => ({ squared: (scale * scale) / (divisor * living) }),
  },
});
