import { resolve } from "node:path";
import { build } from "vite";
import manifest from "../package.json" with { type: "json" };

/** The scripts that the server serves and a report inlines. `space.js` holds three.js, which only a world in space needs, and `studio.js` the editor. */
const SCRIPTS = [
  { file: "viewer", entry: "main.tsx", name: "flockwork", licences: "licenses.md" },
  { file: "space", entry: "space/webgl.ts", name: "flockworkSpace", licences: "space-licenses.md" },
  {
    file: "studio",
    entry: "views/studio/editor/index.ts",
    name: "flockworkStudio",
    licences: "studio-licenses.md",
  },
];

export async function buildViewer(): Promise<void> {
  for (const { file, entry, name, licences } of SCRIPTS)
    await build({
      configFile: false,
      logLevel: "warn",
      oxc: { jsx: { runtime: "automatic", importSource: "preact" } },
      resolve: {
        alias: { "@stdlib/assert-has-generator-support": resolve("scripts/has-generators.cjs") },
      },
      define: {
        "process.env.NODE_ENV": '"production"',
        FLOCKWORK_VERSION: JSON.stringify(manifest.version),
      },
      build: {
        outDir: "dist/viewer",
        emptyOutDir: false,
        license: { fileName: licences },
        lib: {
          entry: `apps/viewer/src/${entry}`,
          name,
          formats: ["iife"],
          fileName: () => `${file}.js`,
          cssFileName: file,
        },
      },
    });
}
