// Runs the examples of the manual as they are written, but on small matches.

import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { afterAll, describe, expect, test } from "vitest";
import { referencePages } from "../scripts/reference.ts";
import { launch, ROOT, SMALL, sets, workspace } from "./cli.testing.ts";
import { RedisServer } from "./system/redis.ts";

const read = (page) => readFileSync(join(ROOT, page), "utf8");
const pages = [
  "README.md",
  ...readdirSync(join(ROOT, "docs"))
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
];
const redis = await RedisServer.onFreePort();
await redis.start();
afterAll(() => redis.kill());

test.each(Object.entries(referencePages()))("%s is up to date", (page, text) => {
  expect(read(page)).toBe(text);
});

test("every link within the manual leads to a file", () => {
  const links = pages.flatMap((page) =>
    [...read(page).matchAll(/\]\((?!https:)([^)#]+)/g)].map(([, link]) =>
      join(ROOT, dirname(page), link),
    ),
  );
  expect(links.length).toBeGreaterThan(20);
  expect(links.filter((link) => !existsSync(link))).toEqual([]);
});

/** Commands, and files: a block with a name after its language. */
function stepsOf(page) {
  return [...read(page).matchAll(/^```(\w+) ?(\S*)\n(.*?)^```/gms)].flatMap(
    ([, language, file, text]) => {
      if (file) return [{ file, text }];
      return language === "sh"
        ? text
            .split("\n")
            .filter((line) => line.startsWith("flockwork "))
            .map((line) => ({ line }))
        : [];
    },
  );
}

describe.each(pages.filter((page) => stepsOf(page).length > 0))("%s", (page) => {
  const { folder, path, start, text } = workspace();

  async function type(line) {
    const typed = line
      .replace(/ +#.*/, "")
      .replace("8h", "1s")
      .replace("settle=3000", "settle=10")
      .replace("redis://localhost:6379", redis.url);
    const [command, output] = typed.split(" > ");
    const [, name, ...args] = command.split(" ");
    if (name === "worker") return start(name, ...args).said(/Serving/);
    if (name === "view" || (name === "replay" && !args.includes("--verify"))) {
      const [address] = await start(name, ...args, "--no-open", "--port", "0").said(/http\S+/);
      return expect((await fetch(address)).status).toBe(200);
    }
    const small = ["evolve", "sweep", "simulate", "compare", "explain", "tournament"].includes(name)
      ? SMALL
      : [];
    // A fit takes its sizes and its duration from its tracks.
    const fitting = {
      simulate: sets("flocks.blue.size=10", "world.duration=30"),
      fit: [...sets("ga.matches=2", "ga.population=6", "test.matches=8"), "--generations", "2"],
    };
    const flags = page.endsWith("/tracks.md") ? (fitting[name] ?? []) : small;
    const printed = await text(name, ...args, ...flags);
    if (output) writeFileSync(path(output), printed);
  }

  test("has examples that work", async () => {
    mkdirSync(path("node_modules"));
    symlinkSync(ROOT, path("node_modules/flockwork"));
    for (const step of stepsOf(page)) {
      if (step.line) await type(step.line);
      else writeFileSync(path(step.file), step.text);
      if (!step.text?.includes('from "flockwork')) continue;
      expect(await launch(process.execPath, [step.file], { cwd: folder }).done).toMatchObject({
        code: 0,
        stderr: "",
      });
    }
  });
});
