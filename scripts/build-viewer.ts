import { build } from "vite";

/** One script and one style sheet, which the server serves and a report inlines. */
export async function buildViewer(): Promise<void> {
  await build({
    configFile: false,
    logLevel: "warn",
    oxc: { jsx: { runtime: "automatic", importSource: "preact" } },
    define: { "process.env.NODE_ENV": '"production"' },
    build: {
      outDir: "dist/viewer",
      license: { fileName: "licenses.md" },
      lib: {
        entry: "apps/viewer/src/main.tsx",
        name: "flockwork",
        formats: ["iife"],
        fileName: () => "viewer.js",
        cssFileName: "viewer",
      },
    },
  });
}
