// The entry of the script studio.js, which a page loads only when the studio is opened. A report does not carry it.

import "./no-eval.ts";

export { RunInMemory, spelledOut } from "@flockwork/lab/studio";
export { createEditor } from "./editor.ts";
export { withGenes } from "./gene-edits.ts";
export { FILE, parseText } from "./parse-text.ts";
