import type { JSX } from "preact";
import type { Mistake } from "./editor/parse-text.ts";

export function Problems(props: {
  mistakes: Mistake[];
  warnings: string[];
  onGo(mistake: Mistake): void;
}): JSX.Element {
  return (
    <ul class="problems" aria-label="Mistakes and warnings" aria-live="polite">
      {props.mistakes.map((mistake, i) => (
        <li key={i} class="bad">
          {mistake.line && (
            <button type="button" class="quiet" onClick={() => props.onGo(mistake)}>
              Line {mistake.line}:
            </button>
          )}{" "}
          {mistake.message}
        </li>
      ))}
      {props.warnings.map((warning) => (
        <li key={warning}>{warning}</li>
      ))}
    </ul>
  );
}
