import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { parse } from "yaml";

const OUTPUT = "packages/lab/src/presets/files.generated.ts";

/** Writes the files in presets/ into a module, so that a browser has them too. */
export function buildPresets(): void {
  const files = readdirSync("presets").map((file) => {
    const text = readFileSync(`presets/${file}`, "utf8");
    return [file.replace(/\.yaml$/, ""), { text, data: parse(text, { merge: true }) }];
  });
  const type = "Record<string, { text: string; data: Record<string, unknown> }>";
  const module = `export const FILES: ${type} = ${JSON.stringify(Object.fromEntries(files))};\n`;
  // Writing it anew each time would wake a watcher for ever.
  if (!existsSync(OUTPUT) || readFileSync(OUTPUT, "utf8") !== module) writeFileSync(OUTPUT, module);
}
