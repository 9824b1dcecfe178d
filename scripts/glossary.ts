// Links the first use of each glossary term in a page of the manual.

import { readFileSync } from "node:fs";
import { posix } from "node:path";

const GLOSSARY = "docs/reference/glossary.md";

/** These are also verbs or everyday words, so they count as terms only after a word such as "a" or "each". */
const AMBIGUOUS = ["flock", "fold", "force", "match", "measure", "run", "sense", "sweep"];
const DETERMINER = "(?<=\\b(?:a|the|each|every|one) )";

/** Blocks of code, headings, the heads of tables, inline code, pictures, links, and words in bold or italics. */
const NOT_PROSE =
  /(^ *```[\s\S]*?^ *```|^#.*$|^\|.*\n\| ?---.*$|`[^`\n]+`|!?\[[^\]]*\]\([^)]*\)|\*\*[^*]+\*\*|\*[^*\n]+\*)/m;

const TERMS = Array.from(
  readFileSync(new URL(`../${GLOSSARY}`, import.meta.url), "utf8").matchAll(/^### (.+)$/gm),
  ([, term]) => term,
);

/** `path` is the page's own, from the root of the project. A term that the page has already linked, or defined in italics, is left alone. */
export function withTermsLinked(path: string, page: string): string {
  if (path === GLOSSARY) return page;
  const glossary = posix.relative(posix.dirname(path), GLOSSARY);
  return TERMS.reduce((text, term) => {
    const word = `${term.replaceAll(" ", "\\s")}(?:e?s)?`;
    const use = new RegExp(
      `${AMBIGUOUS.includes(term) ? DETERMINER : "(?<![\\w-])"}${word}(?![\\w-])`,
      "i",
    );
    const explained = new RegExp(`^(\\[${word}\\]|\\*${word}\\*$)`, "i");
    // The pieces of prose have even indices.
    const pieces = text.split(NOT_PROSE);
    const first = pieces.findIndex((piece, i) => (i % 2 === 0 ? use : explained).test(piece));
    if (first < 0 || first % 2 === 1) return text;
    const link = `[$&](${glossary}#${term.toLowerCase().replaceAll(" ", "-")})`;
    return pieces.with(first, pieces[first].replace(use, link)).join("");
  }, page);
}
