import { mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { beforeAll, expect, test } from "vitest";
import { SMALL, sets, workspace } from "./cli.testing.ts";

const { path, start, run, text, json } = workspace();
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
beforeAll(() => json(...evolve("first.flock", 3)));

test.each([
  ["cma", sets("ga.strategy=cma-es", "ga.racing=true", "ga.matches=4", "ga.patience=1")],
  // With a constant fitness, the search restarts in generation 3, and a record lost on resuming would be set again.
  ["restarts", sets("ga.patience=2", "ga.escalate=false", "score=0 * flock.health")],
  ["co", sets("flocks.red.evolve=true", "ga.selection=tournament", "ga.crossover=blend")],
  ["rival", ["--rival", "first.flock", ...sets("ga.crossover=uniform")]],
])("%s keeps its digest across workers and resume, and verifies", async (name, flags) => {
  const whole = await json(...evolve(`${name}-whole.flock`, 9, ...flags, "--workers", "1"));
  await json(...evolve(`${name}.flock`, 4, ...flags, "--workers", "3"));
  expect(await json("resume", `${name}.flock`, "--generations", "9")).toMatchObject({
    digest: whole.digest,
    test: whole.test,
  });
  expect(await json("replay", `${name}.flock`, "--verify", "--all")).toMatchObject({
    verified: true,
  });
});

test("a rival is stored by its genes, is the one tested against, and may be named in a file", async () => {
  mkdirSync(path("plans"));
  writeFileSync(path("plans/next.yaml"), "rival: ../first.flock\n");
  const next = await json(...evolve("next.flock", 2, "plans/next.yaml"));
  expect(await json("compare", "next.flock", "first.flock")).toMatchObject(next.test);
  expect(await text("show", "next.flock")).toContain("first.flock");
});

test("a sweep is a folder of ordinary runs, and goes on after a kill to the same result", async () => {
  const sweep = (out, ...more) => [
    "sweep",
    "contest",
    ...SMALL,
    "--generations",
    "10",
    "--vary",
    "flocks.blue.health.drain=0,9",
    "--vary",
    "ga.selection=sus,roulette",
    "--repeats",
    "3",
    "--out",
    out,
    ...more,
  ];
  const { child, done, said } = start(...sweep("broken"));
  const [, seed] = await said(/seed (\d+)[\s\S]*of 12 runs/);
  child.kill("SIGKILL");
  await done;
  const result = await json(...sweep("broken"));
  expect(result).toEqual(await json(...sweep("whole", "--seed", seed, "--workers", "3")));
  expect(readdirSync(path("broken"))).toHaveLength(13);
  const margins = await Promise.all(
    result.cells[0].runs.map(
      async ({ file }) => (await json("show", `broken/${file}`)).test.margin.mean,
    ),
  );
  expect(result.cells[0].margin.mean).toBeCloseTo(margins.reduce((a, b) => a + b) / 3, 9);
  expect(await text(...sweep("broken"))).toMatch(/test margin[\s\S]*clear[\s\S]*Converged across/);
  expect((await run(...sweep("broken", "--set", "world.width=99"))).stderr).toContain(
    "another experiment",
  );
});

test("a tournament's cells are comparisons, and unequal colours favour nobody", async () => {
  const { matrix, ranking } = await json(
    "tournament",
    "first.flock",
    "hand-tuned",
    "first.flock@0",
  );
  expect(matrix[0][1]).toEqual((await json("compare", "first.flock")).margin);
  expect(ranking).toHaveLength(3);
  writeFileSync(path("same.json"), '{"genes": {}}');
  const uneven = await json(
    "tournament",
    "hand-tuned",
    "same.json",
    ...SMALL,
    "--set",
    "flocks.red.health.drain=9",
  );
  expect(uneven.matrix[0][1].mean).toBe(0);
});
