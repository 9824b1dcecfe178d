// Puts the YAML parser's errors in plain words.

import type { LineCounter, YAMLError } from "yaml";
import { LIMITS } from "./limits.ts";

const KEY = /^\s*[\w.-]+:(\s|$)/;
const MISALIGNED =
  "The keys of one block must start in the same column. Check the spaces at the start of this line and of the one above";

export function syntaxMistake(
  { code, message, pos }: YAMLError,
  text: string,
  counter: LineCounter,
): { line: number; cause: string } {
  const { line, col } = counter.linePos(pos[0]);
  const [row, ...below] = text.split("\n").slice(line - 1);
  const here = (cause: string): { line: number; cause: string } => ({ line, cause });
  if (code === "MULTIPLE_DOCS") return here("A second document starts here; a file holds one");
  if (code === "RESOURCE_EXHAUSTION")
    return here(`This is nested deeper than the limit of ${LIMITS.nesting} levels`);
  if (message.startsWith("Nested mappings")) {
    // A key that is indented too far is read as more of the value above it, and the parser blames that value.
    const next = below.findIndex((one) => /^\s*[^\s#]/.test(one));
    return !/:(\s|$)/.test(row.slice(col - 1)) && KEY.test(below[next] ?? "")
      ? { line: line + 1 + next, cause: MISALIGNED }
      : here(
          "This value holds a colon. If it is a formula, put it in quotes. If it is another key, start a new line",
        );
  }
  if (/^Implicit (map )?keys/.test(message))
    return here(
      /^[\w.-]+:\S/.test(row.slice(col - 1))
        ? 'Put a space after the colon, as in "size: 100"'
        : 'This line needs a key, a colon and a value, as in "size: 100"',
    );
  if (code === "BAD_INDENT" && message.startsWith("Flow"))
    return here("A { or [ is still open here. Close it, or indent this line further");
  const startsWithKey = KEY.test(row) && row.search(/\S/) === col - 1;
  return here(
    code === "BAD_INDENT" || (code === "UNEXPECTED_TOKEN" && startsWithKey) ? MISALIGNED : message,
  );
}
