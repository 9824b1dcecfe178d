import { roulette } from "./roulette.ts";
import type { Selection } from "./selection.ts";
import { sus } from "./sus.ts";
import { tournament } from "./tournament.ts";

export const selections: Record<string, Selection> = { sus, roulette, tournament };
