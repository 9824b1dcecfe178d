import { execFileSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { experimentShape } from "@flockwork/lab";
import { build, type Metafile } from "esbuild";

const manifest = JSON.parse(readFileSync("package.json", "utf8"));

/** Of all the declarations that tsc emits, only the library's own are part of the contract. */
function writeTypes(): void {
  const scratch = mkdtempSync(join(tmpdir(), "flockwork-types-"));
  execFileSync(
    process.execPath,
    ["node_modules/typescript/bin/tsc", "-p", "apps/library", "--outDir", scratch],
    { stdio: "inherit" },
  );
  for (const name of ["index", "browser", "types", "game-types"]) {
    const text = readFileSync(join(scratch, `apps/library/src/${name}.d.ts`), "utf8");
    writeFileSync(`dist/${name}.d.ts`, text.replaceAll('.ts"', '.js"'));
  }
  rmSync(scratch, { recursive: true });
}

/** The licence of every package that was bundled in, with each text given once. */
function writeLicences({ inputs }: Metafile): void {
  const folders = new Set(
    Object.keys(inputs).flatMap((path) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path) ?? []),
  );
  const byText = new Map<string, string[]>();
  for (const folder of folders) {
    const { name, license } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
    const files = readdirSync(folder).filter((file) => /^(licen[cs]e|notice)/i.test(file));
    const text =
      files.map((file) => readFileSync(join(folder, file), "utf8")).join("\n") ||
      `Licence: ${license}`;
    byText.set(text, [...(byText.get(text) ?? []), name]);
  }
  writeFileSync(
    "dist/licenses.md",
    [...byText].map(([text, names]) => `## ${names.join(", ")}\n\n${text}\n`).join("\n"),
  );
}

/** Bundles everything but the dependencies in the root package.json. Having few files makes start-up quick. */
export async function buildPackage(): Promise<void> {
  const { metafile } = await build({
    outdir: "dist",
    bundle: true,
    format: "esm",
    logLevel: "warning",
    entryPoints: {
      flockwork: "apps/cli/src/main.ts",
      "run-command": "apps/cli/src/run-command.ts",
      worker: "packages/lab/src/evaluators/worker.ts",
      fitness: "packages/lab/src/fitness/child.ts",
      index: "apps/library/src/index.ts",
    },
    splitting: true,
    metafile: true,
    platform: "node",
    target: "node20.19",
    external: Object.keys(manifest.dependencies),
    define: { FLOCKWORK_VERSION: JSON.stringify(manifest.version) },
    // Some of the bundled packages are CommonJS, and call `require` for Node's own modules.
    banner: {
      js: 'import { createRequire as requireFrom } from "node:module"; const require = requireFrom(import.meta.url);',
    },
  });
  writeFileSync("dist/experiment.schema.json", `${JSON.stringify(experimentShape, null, 2)}\n`);
  writeLicences(metafile);
  writeTypes();
}
