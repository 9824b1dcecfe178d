import { type CueEffect, cueEffectSentences, NO_CUE_EFFECT } from "@flockwork/analysis";
import type { JSX } from "preact";

/** A list of sentences that say how a champion's forces respond to its cues. */
export function CueEffects({ effects }: { effects: CueEffect[] }): JSX.Element {
  const sentences = cueEffectSentences(effects);
  return (
    <ul class="cue-effects">
      {(sentences.length > 0 ? sentences : [NO_CUE_EFFECT]).map((text) => (
        <li key={text}>{text}</li>
      ))}
    </ul>
  );
}
