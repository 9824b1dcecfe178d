import {
  type Comparison,
  type FitReport,
  figure,
  fitSentence,
  heldOutWords,
  type Interval,
  SKILL_MEANS,
} from "@flockwork/analysis";
import type { JSX } from "preact";
import { Stat } from "../ui/verdict.tsx";

export function FitVerdict({ test, fit }: { test: Comparison; fit: FitReport }): JSX.Element {
  const stat = (label: string, { mean, low, high }: Interval): JSX.Element => (
    <Stat
      label={label}
      value={figure(mean)}
      note={`95 % interval ${figure(low)} to ${figure(high)}`}
    />
  );
  return (
    <>
      <h2 class="verdict">{fitSentence(test, fit)}</h2>
      <div class="stats">
        {test.skill && stat("Skill of the model", test.skill)}
        {stat("Skill with no social force", fit.alone.skill)}
        {stat("The difference", fit.socialSkill)}
      </div>
      <p>
        {SKILL_MEANS} The intervals are from {heldOutWords(test)}.
      </p>
    </>
  );
}
