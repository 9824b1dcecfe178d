// Finds which key of an experiment the cursor is at. The text is often invalid YAML while it is being typed, so this
// scans tokens and does not use the YAML parser.

const TOKEN =
  /(?<=^|\s)#.*|(?:"[^"\n]*"|[\w.$<-]+):(?=\s|$)|"(?:[^"\\]|\\.)*"?|'[^']*'?|[{}[\],\n]|[^\s{}[\],]+/g;

export interface CursorPath {
  /** The keys that lead to the cursor. Any item of a list counts as 0. */
  path: (string | number)[];
  /** True if the cursor is in the value at `path`. If false, it is where a key under `path` would be written. */
  inValue: boolean;
}

/** `before` is all the text up to the word that is being typed. */
export function cursorPathAfter(before: string): CursorPath {
  const block: { column: number; key: string | number }[] = [];
  /** One for each open brace or bracket, with the key whose value is being written. */
  const flow: { list: boolean; key?: string }[] = [];
  let [lineStart, keyed, valued] = [0, false, false];
  const enter = (column: number, key: string | number): void => {
    // YAML lets the dashes of a list stand in the same column as the list's key.
    while (
      block.length > 0 &&
      block[block.length - 1].column >= column + (key === 0 && block.at(-1)?.key !== 0 ? 1 : 0)
    )
      block.pop();
    block.push({ column, key });
  };
  for (const { 0: token, index } of before.matchAll(TOKEN)) {
    const inner = flow.at(-1);
    const key =
      /^[^"'].*:$|^".*":$/.test(token) && !valued
        ? token.slice(0, -1).replaceAll('"', "")
        : undefined;
    if (token === "\n") [lineStart, keyed, valued] = [index + 1, false, Boolean(inner) && valued];
    else if (/^[#&]/.test(token)) continue;
    else if (key !== undefined) {
      if (inner) inner.key = key;
      else enter(index - lineStart, key);
      keyed = true;
    } else if (token === "-" && !inner && !keyed && !valued) enter(index - lineStart, 0);
    else if ("{[".includes(token) && !valued) flow.push({ list: token === "[" });
    else if (inner && token === ",") [inner.key, valued] = [undefined, false];
    else {
      if (inner && "}]".includes(token)) flow.pop();
      valued = true;
    }
  }
  const inner = flow.at(-1);
  if (!inner && !keyed && !valued) {
    enter(before.length - lineStart, "");
    block.pop();
  }
  const keys = [
    ...block.map(({ key }) => key),
    ...flow.flatMap(({ list, key }): CursorPath["path"] =>
      list ? [0] : key === undefined ? [] : [key],
    ),
  ];
  return {
    path: keys.flatMap((key): CursorPath["path"] =>
      typeof key === "string" ? key.split(".") : [key],
    ),
    inValue: inner ? inner.list || inner.key !== undefined : keyed || valued,
  };
}
