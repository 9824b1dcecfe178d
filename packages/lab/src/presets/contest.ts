import type { Preset } from "./preset.ts";

/** Its world is the schema's defaults. */
export const contest: Preset = {
  name: "contest",
  about: "Two flocks compete for too little food. Blue evolves; red is hand-tuned.",
  data: { fitness: { self: 1, flock: 1, rival: -1 } },
};
