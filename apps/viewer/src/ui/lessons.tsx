import { type Lesson, lessonSentences, NO_LESSON } from "@flockwork/analysis";
import type { JSX } from "preact";

/** What a champion has learnt to do with its cues, in words. */
export function Lessons({ lessons }: { lessons: Lesson[] }): JSX.Element {
  const sentences = lessonSentences(lessons);
  return (
    <ul class="lessons">
      {(sentences.length > 0 ? sentences : [NO_LESSON]).map((text) => (
        <li key={text}>{text}</li>
      ))}
    </ul>
  );
}
