// Runs the examples of the manual as they are written, but on small matches.

import { existsSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { LIMITS } from "@flockwork/lab";
import { afterAll, describe, expect, test } from "vitest";
import { withTermsLinked } from "../scripts/glossary.ts";
import { manualPages } from "../scripts/reference.ts";
import { launch, ROOT, SMALL, sets, workspace } from "./cli.testing.ts";
import { RedisServer } from "./system/redis.ts";

const manual = manualPages();
const pages = Object.keys(manual);
const read = (page) => readFileSync(join(ROOT, page), "utf8");
const redis = await RedisServer.onFreePort();
await redis.start();
afterAll(() => redis.kill());

test.each(pages)("`pnpm reference` would leave %s as it is", (page) => {
  expect(read(page)).toBe(manual[page]);
});

test("a term is linked once, at its first use in prose, unless the page has defined it", () => {
  const page = "# Alleles\n\n`allele` and *genome*. Run a run of alleles, an allele and a genome.";
  expect(withTermsLinked("docs/a.md", page)).toBe(
    "# Alleles\n\n`allele` and *genome*. Run a [run](reference/glossary.md#run) of [alleles](reference/glossary.md#allele), an allele and a genome.",
  );
});

test("every link within the manual leads to a file, and to a heading in it", () => {
  const anchorsOf = (page) =>
    [...read(page).matchAll(/^#+ (.*)$/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, "")
        .replaceAll(" ", "-"),
    );
  const links = pages.flatMap((page) =>
    [...read(page).matchAll(/\]\((?!https:)([^)#]*)#?([^)]*)\)/g)].map(([, file, anchor]) => ({
      page,
      target: file ? join(dirname(page), file) : page,
      anchor,
    })),
  );
  expect(links.length).toBeGreaterThan(20);
  expect(
    links.filter(
      ({ target, anchor }) =>
        !existsSync(join(ROOT, target)) || (anchor && !anchorsOf(target).includes(anchor)),
    ),
  ).toEqual([]);
  const listed = links.filter(({ page }) => page === "README.md").map(({ target }) => target);
  expect(pages.filter((page) => !listed.includes(page))).toEqual(["README.md"]);
});

test("the page of limits has each limit that input is checked against", () => {
  const { studyBytes, generations, fileBytes, trackBytes, trackPositions, seed, ...plain } = LIMITS;
  const figures = [
    `${fileBytes / 2 ** 10} KB`,
    `${trackBytes / 2 ** 20} MB`,
    `${trackPositions / 1e6} million`,
    ...Object.values(plain).map((limit) => limit.toLocaleString("en-US")),
  ];
  for (const figure of figures)
    expect(read("docs/reference/limits.md")).toMatch(new RegExp(` ${figure}(?!,?\\d)`));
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
    const flags = page === "docs/tracks.md" ? (fitting[name] ?? []) : small;
    const unbounded = name === "evolve" && !/--for|--generations/.test(command);
    const printed = await text(
      name,
      ...args,
      ...flags,
      ...(unbounded ? ["--generations", "4"] : []),
    );
    if (output) writeFileSync(path(output), printed);
  }

  test("has examples that work", async () => {
    mkdirSync(path("node_modules"));
    symlinkSync(ROOT, path("node_modules/flockwork"));
    for (const step of stepsOf(page)) {
      if (step.line) await type(step.line);
      else writeFileSync(path(step.file), step.text);
      if (!step.file?.endsWith(".mjs") || !step.text.includes('from "flockwork')) continue;
      expect(await launch(process.execPath, [step.file], { cwd: folder }).done).toMatchObject({
        code: 0,
        stderr: "",
      });
    }
  });
});
