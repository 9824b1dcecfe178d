import {
  type Comparison,
  type FitReport,
  fitSentence,
  heldOutWords,
  SKILL_MEANS,
} from "@flockwork/analysis";
import type { JSX } from "preact";
import { IntervalStat } from "../../ui/verdict.tsx";

export function FitVerdict({ test, fit }: { test: Comparison; fit: FitReport }): JSX.Element {
  return (
    <>
      <h2 class="verdict">{fitSentence(test, fit)}</h2>
      <div class="stats">
        {test.skill && <IntervalStat label="Skill of the model" value={test.skill} />}
        <IntervalStat label="Skill with no social force" value={fit.alone.skill} />
        <IntervalStat label="The difference" value={fit.socialSkill} />
      </div>
      <p>
        {SKILL_MEANS} The intervals are from {heldOutWords(test)}.
      </p>
    </>
  );
}
