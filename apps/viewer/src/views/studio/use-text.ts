// The experiment's text in the studio. This creates the editor, parses the text after each edit, and updates the URL.

import type { Experiment } from "@flockwork/ga";
import type { RefObject } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Editor } from "./editor/editor.ts";
import type { ParsedText } from "./editor/parse-text.ts";
import { addressOf, keepDraft } from "./link.ts";
import type { Tools } from "./tools.ts";

/** The URL is updated once typing has paused for this many milliseconds. */
const ADDRESS_LAG = 400;

export interface ExperimentText extends ParsedText {
  /** The last experiment that had no mistake. */
  lastGood?: Experiment;
  editor: RefObject<Editor | null>;
}

export function useText(
  tools: Tools,
  holder: RefObject<HTMLElement | null>,
  first: string,
): ExperimentText {
  const editor = useRef<Editor>(null);
  const [parsed, setParsed] = useState(() => tools.parseText(first));
  const lastGood = useRef(parsed.experiment);
  useLayoutEffect(() => {
    if (!holder.current) return;
    let [toParse, toAddress] = [0, 0];
    const own = tools.createEditor(holder.current, first, {
      lastGood: () => lastGood.current,
      onChange(text) {
        keepDraft(text);
        clearTimeout(toParse);
        clearTimeout(toAddress);
        // Parsing is put off to a later task, so that the keystroke can be drawn first.
        toParse = window.setTimeout(() => {
          const next = tools.parseText(text);
          lastGood.current = next.experiment ?? lastGood.current;
          own.mark(next.mistakes);
          setParsed(next);
        });
        toAddress = window.setTimeout(() => {
          if (!location.hash.startsWith("#/studio")) return;
          history.replaceState(null, "", addressOf(text));
          keepDraft(null);
        }, ADDRESS_LAG);
      },
    });
    editor.current = own;
    own.mark(parsed.mistakes);
    return () => {
      clearTimeout(toParse);
      clearTimeout(toAddress);
      own.destroy();
    };
  }, []);
  return { ...parsed, lastGood: lastGood.current, editor };
}
