// Within a package, a folder imports only from itself and from the layers below it. docs/architecture.md says what each is for.

import { readdirSync, readFileSync } from "node:fs";
import { dirname, join, normalize, sep } from "node:path";
import { expect, test } from "vitest";
import { ROOT } from "./cli.testing.ts";

/** The lowest layer comes first. Folders in one layer do not import each other, and nor do the views. */
const LAYERS = {
  "packages/core/src":
    "math < scenario formula < kernel < space < tracks < state < senses < forces life < world < measures < match",
  "packages/lab/src":
    "errors < input < presets < schema < checks < warnings < experiment < evaluators < fitness < runs < loading < tracks < fitting < studies < queue",
  "apps/viewer/src":
    "styles browser < data flocks < workers matches space charts < ui drawing < player run < compare < views",
};

/** The folder that a file belongs to. Files that are in none are the package's entries, and stand above every layer. */
function folderOf(file) {
  const parts = file.split(sep);
  return parts.slice(0, Math.min(parts[0] === "views" ? 2 : 1, parts.length - 1)).join("/");
}

function forbidden(layers, imports) {
  const heightOf = (folder) =>
    folder === ""
      ? Infinity
      : layers.split("<").findIndex((layer) => layer.split(" ").includes(folder.split("/")[0]));
  return imports.filter((files) => {
    const [from, to] = files.map(folderOf);
    return from !== to && !(heightOf(to) >= 0 && heightOf(to) < heightOf(from));
  });
}

test.each(Object.entries(LAYERS))("no import in %s runs back up", (root, layers) => {
  const imports = readdirSync(join(ROOT, root), { recursive: true })
    .filter((file) => /(?<!\.test|\.testing)\.tsx?$/.test(file))
    .flatMap((file) =>
      [
        ...readFileSync(join(ROOT, root, file), "utf8").matchAll(
          /(?:from |import\(?) ?"(\.[^"]+)"/g,
        ),
      ].map(([, target]) => [file, join(dirname(file), target)]),
    );
  expect(imports.length).toBeGreaterThan(100);
  expect(forbidden(layers, imports)).toEqual([]);
});

test.each([
  ["ui/a.ts", "player/b.ts"],
  ["ui/a.ts", "drawing/b.ts"],
  ["ui/a.ts", "app.tsx"],
  ["views/atlas/a.ts", "views/home/b.ts"],
  ["views/atlas/a.ts", "unlisted/b.ts"],
])("an import from %s to %s would be found", (...files) => {
  expect(forbidden(LAYERS["apps/viewer/src"], [files.map(normalize)])).toHaveLength(1);
});
