// `pnpm pin` runs this. It adds a pin for each case that has none, and never changes one.

import { readFileSync, writeFileSync } from "node:fs";
import { VOCABULARY } from "./vocabulary.testing.ts";

const file = new URL("../fixtures/vocabulary.json", import.meta.url);
const pins = JSON.parse(readFileSync(file));
for (const [name, pinOf] of Object.entries(VOCABULARY)) {
  if (name in pins) continue;
  pins[name] = await pinOf();
  console.log(`Pinned ${name}`);
}
writeFileSync(file, `${JSON.stringify(pins, null, 2)}\n`);
