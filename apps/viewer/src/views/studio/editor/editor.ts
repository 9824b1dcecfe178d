import {
  acceptCompletion,
  autocompletion,
  type CompletionContext,
  type CompletionResult,
  closeBrackets,
} from "@codemirror/autocomplete";
import { defaultKeymap, history, historyKeymap, redo, undo } from "@codemirror/commands";
import { yaml } from "@codemirror/lang-yaml";
import { bracketMatching, HighlightStyle, syntaxHighlighting } from "@codemirror/language";
import { type Diagnostic, setDiagnostics } from "@codemirror/lint";
import type { Text } from "@codemirror/state";
import {
  Decoration,
  type DecorationSet,
  drawSelection,
  EditorView,
  hoverTooltip,
  keymap,
  lineNumbers,
  type Tooltip,
} from "@codemirror/view";
import type { Experiment } from "@flockwork/ga";
import { tags } from "@lezer/highlight";
import { cursorPathAfter } from "./cursor-path.ts";
import type { Mistake } from "./parse-text.ts";
import { type Suggestion, suggestionsAt } from "./suggestions.ts";

export interface Editor {
  /** Changes the text as one step that can be undone. */
  write(text: string): void;
  text(): string;
  mark(mistakes: Mistake[]): void;
  goTo(mistake: Mistake): void;
  undo(): void;
  redo(): void;
  destroy(): void;
}

const COLOURS = HighlightStyle.define([
  { tag: tags.comment, color: "var(--muted)" },
  { tag: tags.propertyName, color: "var(--blue)" },
  { tag: tags.string, color: "var(--food)" },
  { tag: tags.labelName, color: "var(--purple)" },
]);

const LOOK = EditorView.theme({
  "&": { height: "100%", fontSize: "13px" },
  "&.cm-focused": { outline: "2px solid var(--blue)" },
  ".cm-scroller": { fontFamily: "ui-monospace, Menlo, Consolas, monospace" },
  ".cm-cursor": { borderLeftColor: "var(--text)" },
  ".cm-gutters": { background: "var(--surface)", color: "var(--muted)", border: "none" },
  "& .cm-selectionLayer .cm-selectionBackground": {
    background: "color-mix(in srgb, var(--sky) 30%, transparent) !important",
  },
  ".cm-tooltip": {
    background: "var(--surface)",
    color: "var(--text)",
    border: "1px solid var(--wall)",
    maxWidth: "min(420px, 90vw)",
  },
  ".cm-tooltip p": { margin: "4px 8px", fontFamily: "system-ui, sans-serif" },
  ".cm-tooltip.cm-tooltip-autocomplete > ul > li[aria-selected]": {
    background: "var(--blue)",
    color: "var(--surface)",
  },
});

/** The rest of a wrapped line is indented further than its start, so that it does not look like a key of its own. */
function hangingIndents({ state, viewport }: EditorView): DecorationSet {
  const marks = [];
  for (let at = viewport.from; at <= viewport.to; ) {
    const { from, to, text } = state.doc.lineAt(at);
    const hang = Math.min(text.search(/\S|$/), 12) + 4;
    const style = `padding-left: calc(${hang}ch + 6px); text-indent: -${hang}ch`;
    marks.push(Decoration.line({ attributes: { style } }).range(from));
    at = to + 1;
  }
  return Decoration.set(marks);
}

/** The range to underline: from a mistake's column to the end of that word, or its whole line if it has no column. */
function rangeOf(text: Text, { line = 1, column }: Mistake): { from: number; to: number } {
  const { from, to, text: row } = text.line(Math.min(line, text.lines));
  if (column === undefined) return { from: from + Math.max(0, row.search(/\S/)), to };
  const at = Math.max(0, Math.min(column - 1, row.length - 1));
  return { from: from + at, to: from + at + (/^([\w.]+|.)/.exec(row.slice(at))?.[0].length ?? 0) };
}

export function createEditor(
  parent: HTMLElement,
  first: string,
  { onChange, lastGood }: { onChange(text: string): void; lastGood(): Experiment | undefined },
): Editor {
  /** The suggestions for the word that starts at a position. */
  const suggestionsFrom = (text: Text, start: number): Suggestion[] => {
    const before = text.sliceString(0, start);
    if (/(^|\s)#.*$/.test(before.slice(text.lineAt(start).from))) return [];
    const [dotted = "", owner] = /([a-z][\w.]*)\.$/i.exec(before.slice(-200)) ?? [];
    return suggestionsAt(
      cursorPathAfter(before.slice(0, start - dotted.length)),
      owner,
      lastGood(),
    );
  };
  const complete = (context: CompletionContext): CompletionResult | null => {
    const { from = context.pos } = context.matchBefore(/[a-z][\w]*/i) ?? {};
    if (from === context.pos && !context.explicit && !context.matchBefore(/[a-z]\w*\./i))
      return null;
    return { from, options: suggestionsFrom(context.state.doc, from), validFor: /^\w*$/ };
  };
  const explain = ({ state }: EditorView, at: number): Tooltip | null => {
    const word = state.wordAt(at);
    const found =
      word &&
      suggestionsFrom(state.doc, word.from).find(
        ({ label }) => label === state.sliceDoc(word.from, word.to),
      );
    if (!found?.info || !word) return null;
    const textContent = `${found.label}${found.detail ?? ""}: ${found.info}`;
    return {
      pos: word.from,
      end: word.to,
      above: true,
      create: () => ({ dom: Object.assign(document.createElement("p"), { textContent }) }),
    };
  };
  const view = new EditorView({
    parent,
    doc: first,
    extensions: [
      // CodeMirror adds its own style sheets, which the page's Content Security Policy allows only with this nonce.
      EditorView.cspNonce.of(
        document.querySelector<HTMLLinkElement>("link[rel=stylesheet]")?.nonce ?? "",
      ),
      EditorView.contentAttributes.of({ "aria-label": "The experiment", tabindex: "0" }),
      EditorView.lineWrapping,
      EditorView.decorations.of(hangingIndents),
      EditorView.updateListener.of(
        ({ docChanged, state }) => docChanged && onChange(state.doc.toString()),
      ),
      lineNumbers(),
      drawSelection(),
      history(),
      closeBrackets(),
      bracketMatching(),
      yaml(),
      syntaxHighlighting(COLOURS),
      autocompletion({ override: [complete], icons: false }),
      hoverTooltip(explain),
      // With no list of completions open, Tab still moves the focus out of the editor.
      keymap.of([{ key: "Tab", run: acceptCompletion }, ...defaultKeymap, ...historyKeymap]),
      LOOK,
    ],
  });
  return {
    text: () => view.state.doc.toString(),
    write(next) {
      // Only the stretch that differs is replaced, so the cursor stays where it is.
      const last = view.state.doc.toString();
      let [from, kept] = [0, 0];
      while (from < last.length && last[from] === next[from]) from++;
      while (
        kept < Math.min(last.length, next.length) - from &&
        last.at(-1 - kept) === next.at(-1 - kept)
      )
        kept++;
      if (next !== last)
        view.dispatch({
          changes: { from, to: last.length - kept, insert: next.slice(from, next.length - kept) },
        });
    },
    mark(mistakes) {
      const marks = mistakes.map(
        (mistake): Diagnostic => ({
          ...rangeOf(view.state.doc, mistake),
          severity: "error",
          message: mistake.message,
        }),
      );
      view.dispatch(setDiagnostics(view.state, marks));
    },
    goTo(mistake) {
      view.dispatch({
        selection: { anchor: rangeOf(view.state.doc, mistake).from },
        scrollIntoView: true,
      });
      view.focus();
    },
    undo: () => undo(view),
    redo: () => redo(view),
    destroy: () => view.destroy(),
  };
}
