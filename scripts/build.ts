import { readFile, rm } from "node:fs/promises";
import { build } from "esbuild";
import { buildKernel } from "./build-kernel.ts";
import { buildViewer } from "./build-viewer.ts";

const manifest = JSON.parse(await readFile("package.json", "utf8"));

await rm("dist", { recursive: true, force: true });
await buildKernel();
await buildViewer();
// Workspace packages are bundled in; the root manifest's dependencies are left to the installer.
await build({
  entryPoints: {
    flockwork: "apps/cli/src/main.ts",
    worker: "packages/lab/src/evaluators/worker.ts",
  },
  outdir: "dist",
  bundle: true,
  splitting: true,
  format: "esm",
  platform: "node",
  target: "node20.19",
  external: Object.keys(manifest.dependencies),
  define: { FLOCKWORK_VERSION: JSON.stringify(manifest.version) },
  logLevel: "warning",
});
