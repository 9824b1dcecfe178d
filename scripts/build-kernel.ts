import { writeFile } from "node:fs/promises";
import asc from "assemblyscript/asc";

/** Compiles the SIMD kernel into a module of base64 text, which loads the same way everywhere. */
export async function buildKernel(): Promise<void> {
  let binary: Uint8Array | undefined;
  const flags =
    "-O3 --enable simd --runtime stub --noAssert --importMemory --noExportMemory -o kernel.wasm";
  const { error, stderr } = await asc.main(
    ["packages/core/assembly/index.ts", ...flags.split(" ")],
    {
      writeFile(_name, contents) {
        if (typeof contents !== "string") binary = contents;
      },
    },
  );
  if (error || !binary) throw new Error(`The kernel did not compile.\n${stderr.toString()}`);
  await writeFile(
    "packages/core/src/kernel/wasm.generated.ts",
    `export const wasmBase64: string = "${Buffer.from(binary).toString("base64")}";\n`,
  );
}
