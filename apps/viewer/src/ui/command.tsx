import type { JSX } from "preact";

/** A command line to type, with quotes round any word that a shell would split or expand. */
export function Command({ words }: { words: string[] }): JSX.Element {
  const quoted = words.map((word) =>
    /^[\w./@:-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`,
  );
  return <code>flockwork {quoted.join(" ")}</code>;
}
