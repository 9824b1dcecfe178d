import { copyFileSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { beforeAll, expect, test } from "vitest";
import { SMALL, sets } from "../cli.testing.ts";
import { csvRows, headlineMargin, stage } from "./stage.testing.ts";

const { path, start, text, json, page, serve, see, press, field, picture, downloaded, saved } =
  stage();
const NAME = '</script><img src=x onerror="throw 1"> & <b>$&';
const RUN = "runs/a #1.flock";
let address = "";
const visit = (view) => page.goto(`${address}#/run/a%20%231.flock/${view}`);

beforeAll(async () => {
  await json(
    "evolve",
    ...SMALL,
    "--seed",
    "1",
    "--generations",
    "8",
    "--set",
    `name=${NAME}`,
    "--out",
    RUN,
  );
  await json("evolve", ...SMALL, "--seed", "2", "--generations", "4", "--out", "runs/b.flock");
  writeFileSync(path("runs/broken.flock"), "no run");
  address = await serve("view", "runs");
});

test("the list shows good runs beside a damaged one, and links and Back walk the views", async () => {
  await page.goto(address);
  await see("is not a Flockwork run");
  await page.getByRole("link", { name: "a #1.flock" }).click();
  await see("Win rate");
  expect(await page.locator("h1").textContent()).toContain(NAME);
  await picture("groups by generation").waitFor();
  expect(await page.locator(".chart").count()).toBe(7);
  await page.getByRole("link", { name: "Phenotype" }).click();
  await page.getByRole("img", { name: "The weight of avoidance" }).waitFor();
  await page.goBack();
  await see("Win rate");
});

test("the histograms count what export counts, and play through the generations", async () => {
  await visit("alleles?g=3&show=genes");
  const rows = await json("export", RUN, "--table", "alleles", "--generation", "3");
  const genes = new Set(rows.map((row) => row.gene));
  expect(genes.size).toBe(12);
  for (const gene of genes) {
    const counts = Array(25).fill(0);
    for (const row of rows) if (row.gene === gene) counts[row.bin] = row.count;
    const label = await page
      .getByRole("img", { name: `gene ${gene} in generation 3` })
      .getAttribute("aria-label");
    expect(label.split(": ")[1]).toBe(counts.join(" "));
  }
  await field("Chart").selectOption("traits");
  await see("One run cannot say");
  await press("Play generations");
  await page.getByRole("img", { name: "trait food.nearPull in generation 7" }).waitFor();
  await field("Overlay another run").selectOption("b.flock");
  await page.getByRole("button", { name: "Remove b.flock" }).waitFor();
});

test("a card's label says what its histogram shows", async () => {
  await visit("alleles?g=5&show=genes");
  const rows = await json("export", RUN, "--table", "genomes", "--generation", "5");
  const moved = Math.exp(
    rows.reduce((sum, row) => sum + Math.log(row["food.near"] / 36), 0) / rows.length,
  );
  const card = page.locator(".card", {
    has: page.getByRole("heading", { name: "food.near", exact: true }),
  });
  expect(await card.locator(".badge").first().textContent()).toBe(
    `hand-tuned ${moved > 1 ? "×" : "÷"} ${Number(Math.max(moved, 1 / moved).toPrecision(2))}`,
  );
});

test("verdicts lead with a run's own fitness, and overflowed intervals can be drawn", async () => {
  writeFileSync(path("aligned.mjs"), "export default ({ flock }) => 100 * flock.polarisation;");
  const { test: tested } = await json(
    "evolve",
    ...SMALL,
    "--seed",
    "1",
    "--generations",
    "3",
    "--fitness",
    "aligned.mjs",
    "--out",
    "own/aligned.flock",
  );
  copyFileSync(
    new URL("../fixtures/1.0.0/overflowed.flock", import.meta.url),
    path("own/overflowed.flock"),
  );
  const own = await serve("view", "own");
  await page.goto(`${own}#/run/aligned.flock`);
  await see("The champion’s margin in fitness");
  expect(await page.locator(".verdict").textContent()).toContain("in fitness");
  expect(Number(await page.locator(".stat strong").first().textContent())).toBe(
    headlineMargin(tested.byFitness),
  );
  await page.goto(`${own}#/run/aligned.flock/compare?matches=40`);
  await press("Compare");
  await see("There is no verdict in fitness");
  await page.goto(`${own}#/run/overflowed.flock`);
  await see("-∞ to ∞");
  await page.getByRole("link", { name: "Compare" }).click();
  await see("No verdict can be given here");
});

test("a replay in the browser ends in the hash that Node gives", async () => {
  await page.goto(await serve("replay", RUN, "--generation", "5"));
  await see("✓ Matches the run’s hash");
  const seed = /seed (\d+)/.exec(await field("Match").locator("option").first().textContent())[1];
  const { matches } = await json("simulate", "--flock", `${RUN}@5`, "--seed", seed);
  expect(await page.locator(".scoreboard code").textContent()).toBe(matches[0].hash);
  await field("Genome").selectOption({ index: 3 });
  await page.getByRole("img", { name: /Generation 5, genome \d/ }).waitFor();
  await see("✓ Matches the run’s hash");
});

test("a replay that differs from its stored hash says so", async () => {
  await page.route("**/blue/2", async (route) => {
    const cohort = await (await route.fetch()).json();
    for (const member of cohort.members) member.genome[7] *= 2;
    await route.fulfill({ json: cohort });
  });
  await visit("replay?g=2");
  await see("✗ Differs from the run’s hash");
});

test("the player steps by keyboard, inspects a boid, and saves a picture and a video", async () => {
  await visit("replay?beside=0&step=40");
  await see("A new match, played for this page");
  for (const key of ["ArrowRight", "]"]) await page.keyboard.press(key);
  await see(/neighbours? in sight/);
  expect(page.url()).toContain("step=41");
  await field("Step").fill("7");
  await see("0.7 s");
  expect((await downloaded("Save PNG")).toString("latin1", 1, 4)).toBe("PNG");
  const video = await downloaded("Save video");
  expect([video.readUInt32BE(0), video.length > 2000]).toEqual([0x1a45dfa3, true]);
});

test("a flock tuned in Compare downloads as a genome that the CLI scores the same", async () => {
  await visit("compare?matches=40");
  await field("food.near").fill("0.75");
  await page.getByRole("img", { name: "flock you tuned" }).waitFor();
  writeFileSync(path("tuned.json"), await downloaded("Download genome"));
  expect(JSON.parse(readFileSync(path("tuned.json"))).genes["food.near"]).toBe(360);
  await press("Compare");
  const shown = Number(await page.locator(".stat strong").first().textContent());
  expect(shown).toBe(headlineMargin(await json("compare", "tuned.json", RUN, "--matches", "40")));
});

test("an empty folder says how to make a run, and the page follows one without a reload", async () => {
  mkdirSync(path("live"));
  await page.goto(await serve("view", "live"));
  await see("No runs here yet");
  const { child, done } = start(
    "evolve",
    ...SMALL,
    "--for",
    "1h",
    "--workers",
    "1",
    "--out",
    "live/new.flock",
  );
  await page.getByRole("link", { name: "new.flock" }).click();
  await see("Still evolving");
  await see(/It stops at 1h\. About (1h|59m.*) to go/);
  const lead = () => page.locator(".title .lead").textContent();
  const before = await lead();
  await expect.poll(lead, { timeout: 30_000 }).not.toBe(before);
  child.kill("SIGINT");
  await done;
  await see("Stopped before its test");
});

test("a report opens from disk with its charts and its champion's replay, and a name stays text", async () => {
  await text("report", RUN, "--out", "made/report.html");
  copyFileSync(path("made/report.html"), path("moved.html"));
  await page.goto(pathToFileURL(path("moved.html")).href);
  await see("Win rate");
  expect(await page.locator("h1").textContent()).toContain(NAME);
  await page.getByRole("link", { name: "Alleles" }).click();
  await page.getByRole("img", { name: "Heat map of food.farPull" }).waitFor();
  await page.getByRole("link", { name: "Replay" }).click();
  await see("✓ Matches the run’s hash");
  await page.getByRole("link", { name: "Generation" }).click();
  await page.getByRole("link", { name: "Rank 8" }).click();
  await see("✓ Matches the run’s hash");
});

test.each(["predators", "maze", "classic", "survival"])(
  "%s plays with no run, as it does in Node",
  async (preset) => {
    await page.goto(`${address}#/preset/${preset}?step=50`);
    const { matches } = await json("simulate", preset, "--seed", "1");
    expect(await page.locator(".scoreboard code").textContent()).toBe(matches[0].hash);
    await page.keyboard.press("]");
    await see(/neighbours? in sight/);
    if (preset === "predators") await see("Of 200 catches");
  },
);

test("the chart of the margin ends on a champion who won the closing challenge", async () => {
  const poor = [...SMALL, "--set", "validation.share=0.001", "--seed", "1", "--generations", "8"];
  const { champion } = await json("evolve", ...poor, "--out", "closed.flock");
  expect(champion.generation).toBe(7);
  await page.goto(await serve("view", "closed.flock"));
  const rows = csvRows(await saved("The champion’s validation margin in health", "CSV"));
  const [, generation, margin] = rows.findLast(([series]) => series === "blue");
  expect([generation, margin].map(Number)).toEqual([7, champion.validation.margin.mean]);
});

test("what could be long work for the page waits for a click", async () => {
  // With no food, these matches end long before their time.
  const long = sets("world.duration=200000", "food.patches=0");
  await json(
    "evolve",
    ...SMALL,
    ...long,
    "--seed",
    "1",
    "--generations",
    "2",
    "--out",
    "long.flock",
  );
  await page.goto(await serve("view", "long.flock"));
  const button = page.getByRole("button", { name: /Play the \d+ matches/ });
  await button.waitFor();
  expect(await picture("polarisation by generation").count()).toBe(0);
  await button.click();
  await picture("polarisation by generation").waitFor();
});
