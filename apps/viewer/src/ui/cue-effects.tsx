import { type Lesson, lessonSentences, NO_LESSON } from "@flockwork/analysis";
import type { JSX } from "preact";

/** A list of sentences that say how a champion's forces respond to its cues. */
export function CueEffects({ lessons }: { lessons: Lesson[] }): JSX.Element {
  const sentences = lessonSentences(lessons);
  return (
    <ul class="lessons">
      {(sentences.length > 0 ? sentences : [NO_LESSON]).map((text) => (
        <li key={text}>{text}</li>
      ))}
    </ul>
  );
}
