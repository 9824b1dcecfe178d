import { writeFileSync } from "node:fs";
import { beforeAll, expect, test } from "vitest";
import { SMALL, workspace } from "./cli.testing.ts";

const { path, start, text, json } = workspace();
const table = (name) => json("export", "a.flock", "--table", name);
let summary = null;
beforeAll(async () => {
  summary = await json(
    "evolve",
    ...SMALL,
    "--seed",
    "1",
    "--generations",
    "60",
    "--set",
    "name==1+1",
    "--out",
    "a.flock",
  );
});

test("the tables agree with each other", async () => {
  const [generations, genomes, alleles] = await Promise.all(
    ["generations", "genomes", "alleles"].map(table),
  );
  expect([generations.length, genomes.length]).toEqual([60, 480]);
  const last = genomes.slice(-8);
  expect(generations[59].best).toBe(Math.max(...last.map((row) => row.fitness)));
  for (const row of last)
    expect(row["fitness.self"] + row["fitness.flock"] + row["fitness.rival"]).toBe(row.fitness);
  const elite = genomes[58 * 8 + last[0].parent1];
  expect([elite.fitness, elite["food.near"]]).toEqual([generations[58].best, last[0]["food.near"]]);
  const bins = alleles.filter((row) => row.generation === 0 && row.gene === "food.near");
  const inside = ({ low, high }) =>
    genomes.slice(0, 8).filter((row) => row["food.near"] >= low && row["food.near"] < high).length;
  expect(bins.map(({ count }) => count)).toEqual(bins.map(inside));
  expect(bins.reduce((sum, bin) => sum + bin.frequency, 0)).toBe(1);
  expect(genomes[8 * summary.champion.generation + summary.champion.slot]).toMatchObject(
    summary.champion.genes,
  );
});

test("the champion's JSON is a genome file", async () => {
  writeFileSync(
    path("champion.json"),
    await text("export", "a.flock", "--table", "champion", "--format", "json"),
  );
  expect(await json("compare", "champion.json", ...SMALL, "--seed", "1")).toMatchObject(
    summary.test,
  );
});

test("in CSV a formula stays text and a negative number stays a number", async () => {
  expect(await text("export", "a.flock", "--table", "champion")).toMatch(
    /^name,generation,gene,allele\n'=1\+1,/,
  );
  expect((await text("export", "a.flock", "--table", "generations")).split("\n")[1]).toMatch(
    /,-\d+\.\d+,/,
  );
});

test.each([
  ["export", "a.flock", "--table", "alleles"],
  ["show", "a.flock"],
])("%s into a closed pipe is no crash", async (...args) => {
  const { child, done } = start(...args);
  child.stdout.destroy();
  expect(await done).toMatchObject({ code: 0, stderr: "" });
});
