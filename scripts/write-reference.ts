import { writeFileSync } from "node:fs";
import { manualPages } from "./reference.ts";

for (const [path, text] of Object.entries(manualPages())) writeFileSync(path, text);
