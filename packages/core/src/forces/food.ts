import { defineForce } from "./force.ts";

/** Hunter 2019, Eq. 5 and 7. */
export const food = defineForce({
  name: "food",
  about: "Towards the nearest stocked patch, at d, by far·d² + near / (nearDivisor·d²).",
  genes: {
    far: { value: 0.0025, about: "The pull of distant food." },
    near: { value: 36, about: "Strengthens the pull of food close by." },
    nearDivisor: { value: 1, about: "Weakens the pull of food close by." },
  },
  traits: { farPull: { far: 1 }, nearPull: { near: 1, nearDivisor: -1 } },
  pull: {
    sense: "food",
    along: "nearest",
    against: "distance to the nearest food",
    weight: ({ far, near, nearDivisor }) => ({ squared: far, inverseSquared: near / nearDivisor }),
  },
});
