import { resolve } from "node:path";
import { experimentShape } from "@flockwork/lab";
import { build, type Plugin } from "vite";

const ENTRY = "apps/library/src/browser.ts";
const KERNEL = "packages/core/src/kernel/wasm.generated.ts";
/** Keys of a shape that no check reads. */
const UNREAD = ["$schema", "description", "propertyNames"];

/** Keeps the entry small. It gets the schema's shape as data, in place of zod, and no force's or preset's description. */
const slim: Plugin = {
  name: "slim",
  enforce: "pre",
  transform(code, id) {
    if (/src\/(forces|presets)\//.test(id)) return code.replace(/\babout:\s*"[^"]*"/g, 'about: ""');
    // In the middle of the code, the kernel's text would push all that came before it out of gzip's window.
    if (id.endsWith(ENTRY)) return `import ${JSON.stringify(resolve(KERNEL))};\n${code}`;
    if (!id.endsWith("experiment/shape.ts")) return null;
    const bare = JSON.stringify(experimentShape, function (key, value) {
      // An experiment has a key $schema of its own.
      const unread = UNREAD.includes(key) && this !== experimentShape.properties;
      return unread || (key === "additionalProperties" && !value) ? undefined : value;
    });
    return `export const experimentShape = ${bare};`;
  },
};

export async function buildBrowser(): Promise<void> {
  await build({
    configFile: false,
    logLevel: "warn",
    plugins: [slim],
    build: {
      emptyOutDir: false,
      target: "es2022",
      lib: { entry: ENTRY, formats: ["es"], fileName: () => "browser.js" },
      rolldownOptions: { output: { minify: true, comments: false } },
    },
  });
}
