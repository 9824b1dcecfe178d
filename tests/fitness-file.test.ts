import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { BIN, launch, ROOT, SMALL, sets, workspace } from "./cli.testing.ts";

const { folder, path, run, text, json, fresh } = workspace();
const evolve = (out, generations, ...more) => [
  "evolve",
  ...SMALL,
  "--seed",
  "1",
  "--generations",
  String(generations),
  "--out",
  out,
  ...more,
];

test("a fitness file is loaded only from the command line, and a change to it is noticed", async () => {
  const source =
    'import fs from "node:fs"; fs.writeFileSync("loaded", ""); export default ({ flock }) => -flock.spacing;';
  writeFileSync(path("fit.mjs"), source);
  writeFileSync(path("sly.yaml"), "fitness: fit.mjs\n");
  expect((await run("evolve", "sly.yaml")).code).toBe(2);
  expect(existsSync(path("loaded"))).toBe(false);

  await json(...evolve("own.flock", 2, "--fitness", "fit.mjs"));
  const [{ fitness }] = await json("export", "own.flock", "--table", "genomes");
  expect(fitness).toBeLessThan(0);
  const resume = (...more) => run("resume", "own.flock", "--generations", "4", "--json", ...more);
  expect(await resume()).toMatchObject({
    code: 2,
    stderr: expect.stringContaining("give that file again with --fitness"),
  });
  const { digest } = await json(...evolve("own-whole.flock", 4, "--fitness", "fit.mjs"));
  expect((await resume("--fitness", "fit.mjs")).stdout).toContain(digest);
  writeFileSync(path("fit.mjs"), source.replace("-flock", "flock"));
  expect(await resume("--fitness", "fit.mjs")).toMatchObject({
    code: 2,
    stderr: expect.stringContaining("has changed"),
  });
});

test.each([
  ["throws", '{ throw new Error("oops"); }', "oops"],
  ["gives NaN", "return NaN;", "is NaN"],
  ["gives too large a number", "return -1e305;", "is -1e.305, where a number within"],
  ["ends its process", "process.exit(3);", "ended with the code 3"],
  ["gives nothing", "return;", "returned undefined"],
])(
  "a fitness that %s names the genome, and the run goes on once it is mended",
  async (name, fault, cause) => {
    writeFileSync(
      path("faulty.mjs"),
      `let calls = 0; export default (match) => { if (++calls > 60) ${fault} return match.self; };`,
    );
    const { code, stderr } = await run(...evolve(`${name}.flock`, 5, "--fitness", "faulty.mjs"));
    expect([code, stderr]).toEqual([
      1,
      expect.stringMatching(new RegExp(`${cause}.*genome \\{"genes"`)),
    ]);
    const kept = await json("show", `${name}.flock`);
    expect([kept.status, kept.generations > 0]).toEqual(["failed", true]);
    writeFileSync(path("faulty.mjs"), "export default (match) => match.self;");
    expect(
      await json("resume", `${name}.flock`, "--fitness", "faulty.mjs", "--new-fitness"),
    ).toMatchObject({ generations: 5 });
  },
);

test.each(["1e200", "1e300", "1e-300"])(
  "scores of the size %s are carried, by every strategy",
  async (size) => {
    writeFileSync(
      path(`${size}.mjs`),
      `export default ({ flock }) => (flock.polarisation < 0.45 ? -${size} : ${size} / 3);`,
    );
    for (const strategy of ["ga", "cma-es"]) {
      const out = `${size}-${strategy}.flock`;
      const flags = ["--fitness", `${size}.mjs`];
      const summary = await json(
        ...evolve(
          out,
          3,
          ...flags,
          ...sets(`ga.strategy=${strategy}`, "ga.racing=true", "ga.matches=3", "test.matches=40"),
        ),
      );
      expect(await json("show", out)).toEqual(summary);
      const { low, high } = summary.test.byFitness.margin;
      expect((high - low) / Number(size)).toSatisfy((width) => width > 0.01 && width < 3);
      expect(await text("export", out, "--table", "generations")).not.toMatch(
        /Infinity|NaN|e\+308/,
      );
      expect((await json("resume", out, "--generations", "4", ...flags)).status).toBe("finished");
    }
  },
);

test("all that a fitness file prints goes to stderr, and it may finish its own writing", async () => {
  writeFileSync(
    path("chatty.mjs"),
    `import fs from "node:fs";
    console.log("loading");
    process.on("exit", () => fs.writeFileSync("goodbye", "written"));
    export default ({ self }) => { process.stdout.write("stream\\n"); fs.writeSync(1, "raw\\n"); return self; };`,
  );
  for (const args of [evolve("chatty.flock", 1), ["compare", "chatty.flock"]]) {
    const { stdout, stderr } = await fresh.run(...args, "--fitness", "chatty.mjs", "--json");
    expect(JSON.parse(stdout).seed).toBe(1);
    expect(stderr).toMatch(/loading[\s\S]*stream[\s\S]*raw/);
  }
  expect(readFileSync(path("goodbye"), "utf8")).toBe("written");
});

test("a TypeScript fitness works where Node can load it, and elsewhere says what to do", async () => {
  writeFileSync(path("typed.mts"), "export default ({ self }: { self: number }): number => self;");
  const typed = (out, env) =>
    launch(process.execPath, [BIN, ...evolve(out, 1, "--fitness", "typed.mts")], {
      cwd: folder,
      env,
    }).done;
  expect(await typed("bare.flock")).toMatchObject(
    process.allowedNodeEnvironmentFlags.has("--experimental-strip-types")
      ? { code: 0 }
      : { code: 2, stderr: expect.stringMatching(/Node 22.6 or later, or .* save it as .mjs/) },
  );
  const loader = pathToFileURL(join(ROOT, "node_modules/tsx/dist/loader.mjs"));
  expect(await typed("loader.flock", { NODE_OPTIONS: `--import=${loader}` })).toMatchObject({
    code: 0,
  });
});
