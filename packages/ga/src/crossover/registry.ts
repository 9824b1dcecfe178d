import { blend } from "./blend.ts";
import type { Crossover } from "./crossover.ts";
import { singlePoint } from "./single-point.ts";
import { uniform } from "./uniform.ts";

export const crossovers: Record<string, Crossover> = {
  "single-point": singlePoint,
  uniform,
  blend,
};
