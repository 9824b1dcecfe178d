import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { kernelLayout } from "./kernel-layout.ts";

const SOURCE = "packages/core/assembly";
const OUTPUT = "packages/core/src/kernel/wasm.generated.ts";
const FLAGS =
  "-O3 --enable simd --runtime stub --noAssert --importMemory --importTable --noExportMemory --disableWarning 112 -o kernel.wasm";

/** A comment line with a hash of all the kernel's sources. An output that starts with it is up to date. */
function fingerprint(): string {
  const hash = createHash("sha256").update(readFileSync(import.meta.filename));
  const files = readdirSync(SOURCE).map((name) => `${SOURCE}/${name}`);
  for (const file of [...files, "packages/core/src/kernel/constants.ts", "pnpm-lock.yaml"])
    hash.update(readFileSync(file));
  return `// ${hash.digest("hex")}\n`;
}

/** Compiles the SIMD kernel into a module of Base64 text, which loads the same way everywhere. */
export async function buildKernel(): Promise<void> {
  const [path, layout] = [`${SOURCE}/layout.generated.ts`, kernelLayout()];
  // Write the file only if it has changed, since every write makes a test watcher build again.
  if (!existsSync(path) || readFileSync(path, "utf8") !== layout) writeFileSync(path, layout);
  const stamp = fingerprint();
  if (existsSync(OUTPUT) && readFileSync(OUTPUT, "utf8").startsWith(stamp)) return;
  const { default: asc } = await import("assemblyscript/asc");
  let binary: Uint8Array | undefined;
  const { error, stderr } = await asc.main([`${SOURCE}/index.ts`, ...FLAGS.split(" ")], {
    writeFile(_name, contents) {
      if (typeof contents !== "string") binary = contents;
    },
  });
  if (error || !binary) throw new Error(`The kernel did not compile.\n${stderr.toString()}`);
  writeFileSync(
    OUTPUT,
    `${stamp}export const wasmBase64: string = "${Buffer.from(binary).toString("base64")}";\n`,
  );
}
