import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { parse } from "yaml";

const OUTPUT = "packages/lab/src/presets/files.generated.ts";

/** Writes the files in presets/ into a module, so that a browser has them too. */
export function buildPresets(): void {
  const texts = readdirSync("presets").map((file) => [
    file.replace(/\.yaml$/, ""),
    readFileSync(`presets/${file}`, "utf8"),
  ]);
  const data = texts.map(([name, text]) => [name, parse(text, { merge: true })]);
  // The texts and the data are separate exports, so that a bundle that needs only the data can leave the texts out.
  const module = [
    `export const TEXTS: Record<string, string> = ${JSON.stringify(Object.fromEntries(texts))};\n`,
    `export const DATA: Record<string, Record<string, unknown>> = ${JSON.stringify(Object.fromEntries(data))};\n`,
  ].join("");
  // Write the file only if it has changed, since every write makes a test watcher build again.
  if (!existsSync(OUTPUT) || readFileSync(OUTPUT, "utf8") !== module) writeFileSync(OUTPUT, module);
}
