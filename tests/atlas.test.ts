import { statSync, writeFileSync } from "node:fs";
import { beforeAll, expect, test } from "vitest";
import { SMALL, sets, workspace } from "./cli.testing.ts";

const { path, run, start, text, json } = workspace();
const ATLAS = [
  "atlas",
  ...SMALL,
  ...sets("ga.population=20", "ga.matches=1", "test.cell=4"),
  "--seed",
  "1",
];
let [whole, rows] = [null, []];

beforeAll(async () => {
  whole = await json("evolve", ...ATLAS, "--generations", "12", "--out", "whole.flock");
  rows = await json("export", "whole.flock", "--table", "atlas");
});

test("a resumed atlas has the digest and the cells of an unbroken one, on any number of threads", async () => {
  await json("evolve", ...ATLAS, "--generations", "5", "--workers", "1", "--out", "parts.flock");
  const resumed = await json("resume", "parts.flock", "--generations", "12");
  expect([resumed.digest, resumed.atlas]).toEqual([whole.digest, whole.atlas]);
  expect(await json("export", "parts.flock", "--table", "atlas")).toEqual(rows);
  expect((await json("replay", "parts.flock", "--verify", "--all")).verified).toBe(true);
});

test("a row says what compare says of its cell's flock, and whether that lies in the cell", async () => {
  const [best] = rows.toSorted((a, b) => b.margin - a.margin);
  expect(whole.atlas).toEqual({
    cells: 144,
    filled: rows.length,
    held: rows.filter(({ holds }) => holds).length,
    outside: 0,
    best: {
      cell: best.cell,
      unit: "health",
      margin: expect.objectContaining({ mean: best.margin }),
    },
  });
  for (const { cell, polarisation, spacing, holds } of rows)
    expect(Boolean(holds)).toBe(cell === `${Math.floor(12 * polarisation)}x${Math.floor(spacing)}`);
  const row = rows[3];
  const { margin, measures } = await json("compare", `whole.flock@${row.cell}`, "--matches", "4");
  expect([row.marginLow, row.margin, row.marginHigh]).toEqual([
    margin.low,
    margin.mean,
    margin.high,
  ]);
  // The preset's fitness is the margin.
  expect(row.fitness).toBeCloseTo(margin.mean, 9);
  expect(row.spacing).toBeCloseTo(measures.spacing.first.mean, 9);
});

test("show draws every filled cell, and an empty one names its neighbours", async () => {
  const map = (await text("show", "whole.flock")).split("\n").filter((line) => / x\d+$/.test(line));
  expect(map).toHaveLength(12);
  expect(map.join("").match(/·/g)).toHaveLength(144 - rows.length);
  expect(map.join("").match(/\?/g) ?? []).toHaveLength(whole.atlas.filled - whole.atlas.held);
  expect(await run("compare", "whole.flock@40x40")).toMatchObject({
    code: 2,
    stderr: expect.stringMatching(/no flock in cell 40x40\. The nearest that have one: \d+x\d+/),
  });
});

test("the map says where each row starts, however fine the cells", async () => {
  const fine = [...ATLAS, ...sets("atlas.spacing=[0, 12, 24]"), "--generations", "1"];
  const map = await text("evolve", ...fine, "--out", "fine.flock");
  expect([...map.matchAll(/^ +(\S+) .* x\d+$/gm)].map(([, edge]) => Number(edge))).toEqual(
    Array.from({ length: 24 }, (_, row) => 11.5 - row / 2),
  );
});

test("a shaded map of an untested run calls its scores optimistic, and then names its columns", async () => {
  const wide = [...ATLAS, ...sets("atlas.polarisation=[0, 1, 24]"), "--for", "1h"];
  const { child, done, said } = start("evolve", ...wide, "--out", "shaded.flock");
  await said(/cells \d+/);
  child.kill("SIGINT");
  expect((await done).stdout.replace(/\s+/g, " ")).toContain(
    "(█), which is a little optimistic. The columns run from polarisation 0 to 1.",
  );
});

test("a stopped run's cells are tested when they are exported", async () => {
  const { child, done, said } = start("evolve", ...ATLAS, "--for", "1h", "--out", "stopped.flock");
  await said(/cells \d+/);
  child.kill("SIGINT");
  await done;
  const { atlas, generations } = await json("show", "stopped.flock");
  expect(atlas.held).toBeNull();
  const early = await json("export", "stopped.flock", "--table", "atlas");
  await json("resume", "stopped.flock", "--generations", String(generations));
  expect(early).toEqual(await json("export", "stopped.flock", "--table", "atlas"));
});

test("one measure of the user's own will do, with any strategy, and takes the place of the preset's two", async () => {
  const own = sets("define.measures.pace=speed", "atlas.pace=[0,6,5]", "ga.strategy=random");
  const { atlas } = await json(
    "evolve",
    ...ATLAS,
    ...own,
    "--generations",
    "3",
    "--out",
    "own.flock",
  );
  const table = await json("export", "own.flock", "--table", "atlas");
  expect([atlas.cells, Object.keys(table[0]).slice(0, 3)]).toEqual([
    5,
    ["cell", "pace", "fitness"],
  ]);
  expect(table.every(({ cell }) => /^[0-4]x0$/.test(cell))).toBe(true);
});

test("an atlas that misses the flocks says so", async () => {
  const printed = await text(
    "evolve",
    ...ATLAS,
    ...sets("atlas.spacing=[50,60]"),
    "--generations",
    "2",
    "--out",
    "missed.flock",
  );
  expect(printed.replace(/\s+/g, " ")).toMatch(
    /a flock for 0 of its 144 cells.*100 % of the genomes lay outside the atlas.*spacing runs from 50 to 60/,
  );
  expect((await run("export", "missed.flock", "--table", "atlas")).stderr).toContain(
    "no flock in any cell",
  );
  // With nothing to play again, the best of a generation is the one that challenges.
  const [first] = await json("export", "missed.flock", "--table", "generations");
  expect([first.championSlot, first.bestSlot > 0]).toEqual([first.bestSlot, true]);
});

test("its file grows no faster than another strategy's", async () => {
  const growth = async (name, ...args) => {
    const file = `${name}.flock`;
    await json(
      "evolve",
      ...ATLAS,
      ...args,
      ...sets("world.duration=1"),
      "--generations",
      "100",
      "--out",
      file,
    );
    const before = statSync(path(file)).size;
    await json("resume", file, "--generations", "400");
    return statSync(path(file)).size - before;
  };
  const plain = await growth(
    "plain",
    ...sets("ga.strategy=ga", "atlas={polarisation: null, spacing: null}"),
  );
  // Few cells, so that they are full before the growth is measured.
  expect(
    await growth("bred", ...sets("atlas={polarisation: [0,1,3], spacing: [0,12,3]}")),
  ).toBeLessThan(1.02 * plain);
});

test.each([
  ["ga: {strategy: map-elites}", "map-elites, but no atlas"],
  ["atlas: {spaceing: [0, 1]}", 'Did you mean "spacing"'],
  ["atlas: {spacing: [3, 3]}", "a first number that is below the second"],
  ["atlas: {spacing: [0, 9, 2.5]}", "2.5 cells"],
  ["atlas: {spacing: 4}", "[least, most] or [least, most, cells]"],
  ["atlas: {spacing: [0, 1], groups: [0, 1], alone: [0, 1]}", "3 measures"],
  ["{extends: atlas, ga: {arena: shared}}", "shared, with an atlas"],
  ["{extends: atlas, flocks: {red: {evolve: true}}}", "true, with an atlas"],
])("%s is refused", async (yaml, words) => {
  writeFileSync(path("bad.yaml"), yaml);
  expect(await run("evolve", "bad.yaml")).toMatchObject({
    code: 2,
    stderr: expect.stringContaining(words),
  });
});
