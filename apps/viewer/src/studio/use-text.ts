// The experiment's text: the editor that holds it, what it was last read as, and the address that follows it.

import type { Experiment } from "@flockwork/ga";
import type { RefObject } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Editor } from "./editor/editor.ts";
import type { Reading } from "./editor/reading.ts";
import { addressOf, keepDraft } from "./link.ts";
import type { Tools } from "./tools.ts";

/** In milliseconds. */
const ADDRESS_LAG = 400;

export interface Text extends Reading {
  /** The last experiment that had no mistake. */
  lastGood?: Experiment;
  editor: RefObject<Editor | null>;
}

export function useText(tools: Tools, holder: RefObject<HTMLElement | null>, first: string): Text {
  const editor = useRef<Editor>(null);
  const [reading, setReading] = useState(() => tools.read(first));
  const lastGood = useRef(reading.experiment);
  useLayoutEffect(() => {
    if (!holder.current) return;
    let [toRead, toAddress] = [0, 0];
    const own = tools.createEditor(holder.current, first, {
      lastGood: () => lastGood.current,
      onChange(text) {
        keepDraft(text);
        clearTimeout(toRead);
        clearTimeout(toAddress);
        // The keystroke is drawn first.
        toRead = window.setTimeout(() => {
          const next = tools.read(text);
          lastGood.current = next.experiment ?? lastGood.current;
          own.mark(next.mistakes);
          setReading(next);
        });
        toAddress = window.setTimeout(() => {
          if (!location.hash.startsWith("#/studio")) return;
          history.replaceState(null, "", addressOf(text));
          keepDraft(null);
        }, ADDRESS_LAG);
      },
    });
    editor.current = own;
    own.mark(reading.mistakes);
    return () => {
      clearTimeout(toRead);
      clearTimeout(toAddress);
      own.destroy();
    };
  }, []);
  return { ...reading, lastGood: lastGood.current, editor };
}
