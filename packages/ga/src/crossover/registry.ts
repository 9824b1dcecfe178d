import type { Crossover } from "./crossover.ts";
import { singlePoint } from "./single-point.ts";

export const crossovers: Record<string, Crossover> = { "single-point": singlePoint };
