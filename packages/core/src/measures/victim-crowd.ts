import { countsCrowds } from "../life/chance.ts";
import type { Measure } from "./measure.ts";

export const victimCrowd: Measure = {
  name: "victimCrowd",
  about:
    "The mean crowd round the victims of its attacks, in a hunt that counts crowds. It is 0 in a match with no attack, which pulls down a mean over matches, so read it beside `attacks`.",
  taken: "end",
  relevant: (_scenario, { config: { hunts } }) => hunts !== null && countsCrowds(hunts),
  of: ({ tally }) => tally.crowds / Math.max(1, tally.attacks),
};
