// Where in an experiment the cursor stands. The text is often broken while it is being typed, so this does not parse it.

const TOKEN =
  /(?<=^|\s)#.*|(?:"[^"\n]*"|[\w.$<-]+):(?=\s|$)|"(?:[^"\\]|\\.)*"?|'[^']*'?|[{}[\],\n]|[^\s{}[\],]+/g;

export interface Place {
  /** The keys that lead to it. A list's item is 0. */
  path: (string | number)[];
  /** It is in the value of that path. Otherwise a key of it goes there. */
  inValue: boolean;
}

/** `before` is all the text up to the word that is being typed. */
export function placeAfter(before: string): Place {
  const block: { column: number; key: string | number }[] = [];
  /** One for each open brace or bracket, with the key whose value is being written. */
  const flow: { list: boolean; key?: string }[] = [];
  let [lineStart, keyed, valued] = [0, false, false];
  const enter = (column: number, key: string | number): void => {
    // The dashes of a list may stand right under its key.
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
    ...flow.flatMap(({ list, key }): Place["path"] =>
      list ? [0] : key === undefined ? [] : [key],
    ),
  ];
  return {
    path: keys.flatMap((key): Place["path"] => (typeof key === "string" ? key.split(".") : [key])),
    inValue: inner ? inner.list || inner.key !== undefined : keyed || valued,
  };
}
