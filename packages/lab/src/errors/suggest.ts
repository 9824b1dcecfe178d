// Helps to word errors: quotes a user's value safely, and suggests what a misspelt word meant.

import { distance } from "fastest-levenshtein";

/** The Levenshtein distance, except that the same letters in another order count as one edit, being a likely typo. */
function editsBetween(a: string, b: string): number {
  return a !== b && [...a].sort().join("") === [...b].sort().join("") ? 1 : distance(a, b);
}

/** The known word of which `word` is probably a misspelling, if there is one. */
export function nearMiss(word: string, known: readonly string[]): string | undefined {
  const typed = word.toLowerCase().slice(0, 100);
  const [best] = known
    .map((name) => ({ name, edits: editsBetween(typed, name.toLowerCase()) }))
    .sort((a, b) => a.edits - b.edits);
  // Two edits turn almost any short word into another.
  const most = typed.length < 5 ? 1 : Math.max(2, typed.length / 3);
  return best && best.edits <= most ? best.name : undefined;
}

/** "Did you mean …?" for a near miss, and otherwise the list to choose from. */
export function suggest(word: string, known: readonly string[]): string {
  const meant = nearMiss(word, known);
  return meant === undefined ? `Allowed: ${known.join(", ")}.` : `Did you mean "${meant}"?`;
}

/** A user's value for a message: short, and with no character that a terminal would act on. */
export function quoted(value: unknown): string {
  if (value === "" || value === undefined) return "nothing";
  const text = typeof value === "number" ? String(value) : JSON.stringify(value);
  return printable(text.length > 60 ? `${text.slice(0, 59)}…` : text);
}

/** Replaces control characters, so that text from a file cannot send commands to a terminal. */
export function printable(text: string): string {
  return text.replace(/\p{Cc}/gu, "\uFFFD");
}
