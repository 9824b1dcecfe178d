import type { JSX } from "preact";
import { useState } from "preact/hooks";

/** A button that puts some text on the clipboard, and says whether it did. */
export function CopyButton({
  text,
  label,
  children = "Copy",
}: {
  text(): string;
  label?: string;
  children?: string;
}): JSX.Element {
  const [said, setSaid] = useState("");
  const copy = async (): Promise<void> => {
    // A page that is served without TLS from another machine has no clipboard.
    setSaid(
      await Promise.resolve()
        .then(() => navigator.clipboard.writeText(text()))
        .then(
          () => "Copied",
          () => "Copy it by hand",
        ),
    );
    setTimeout(() => setSaid(""), 2000);
  };
  return (
    <button type="button" aria-label={said ? undefined : label} aria-live="polite" onClick={copy}>
      {said || children}
    </button>
  );
}

/** A command line to type, with quotes round any word that a shell would split or expand. */
export function Command({ words }: { words: string[] }): JSX.Element {
  const quoted = words.map((word) =>
    /^([\w./@:=-]+|>)$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`,
  );
  const line = `flockwork ${quoted.join(" ")}`;
  return (
    <span class="command">
      <code>{line.split(" ").map((word, i) => [i > 0 && " ", <span key={i}>{word}</span>])}</code>
      <CopyButton text={() => line} label={`Copy the command ${words[0]}`} />
    </span>
  );
}
