import { build } from "vite";

export async function buildBrowser(): Promise<void> {
  await build({
    configFile: false,
    logLevel: "warn",
    build: {
      emptyOutDir: false,
      target: "es2022",
      lib: { entry: "apps/library/src/browser.ts", formats: ["es"], fileName: () => "browser.js" },
      rolldownOptions: { output: { minify: true, comments: false } },
    },
  });
}
