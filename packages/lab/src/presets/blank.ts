import type { Preset } from "./preset.ts";
import { solo } from "./solo.ts";

export const blank: Preset = {
  name: "blank",
  about: "One flock with no forces, in an empty world that wraps: a start for a model of your own.",
  data: {
    world: { edges: "wrap" },
    ...solo({ forces: [], maxForce: null, speed: { min: 0 } }, 0.5),
  },
};
