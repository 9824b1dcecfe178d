import {
  CLEAR_MEANS,
  type Comparison,
  type FitReport,
  fitSentence,
  intervalSentences,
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
        {SKILL_MEANS} {CLEAR_MEANS} {intervalSentences(test)}
      </p>
    </>
  );
}
