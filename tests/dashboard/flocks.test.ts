// How a match with any number of flocks is shown.

import { writeFileSync } from "node:fs";
import { beforeAll, expect, test } from "vitest";
import { SMALL, sets } from "../cli.testing.ts";
import { audit } from "./audit.testing.ts";
import { stage } from "./stage.testing.ts";

const { path, json, page, serve, see, field, follow, picture, downloaded, colours } = stage();
// The last two names are the colours that hand-tuned and tuned genomes usually take.
const FURTHER = "ants bees crows doves emus finches geese herons gold purple".split(" ");
let address = "";
const visit = (route) => page.goto(`${address}#/${route}`);
const help = () => page.locator(".card", { hasText: "What you see" }).textContent();
const hashes = () => page.locator(".scoreboard code").allTextContents();

/** Runs in the page. The pixels of a canvas, below some height, that have just one of the theme's colours. */
function paintedIn(canvas, [colour, top]) {
  const pen = new OffscreenCanvas(1, 1).getContext("2d");
  pen.fillStyle = getComputedStyle(canvas).getPropertyValue(`--${colour}`);
  pen.fillRect(0, 0, 1, 1);
  const wanted = pen.getImageData(0, 0, 1, 1).data;
  const { data, width } = canvas.getContext("2d").getImageData(0, top, canvas.width, canvas.height);
  const places = [];
  for (let at = 0; at < data.length; at += 4)
    if ([0, 1, 2].every((part) => Math.abs(data[at + part] - wanted[part]) < 30))
      places.push([(at / 4) % width, Math.floor(at / 4 / width)]);
  return places;
}
/** The caption takes the first 24 pixels of the stage. */
const painted = (colour, canvas = ".stage", top = 24) =>
  page.locator(canvas).first().evaluate(paintedIn, [colour, top]);
const spanOf = (places) =>
  Math.max(...places.map(([, y]) => y)) - Math.min(...places.map(([, y]) => y));

beforeAll(async () => {
  const flags = ["--seed", "1", "--generations", "2"];
  const further = Object.fromEntries(FURTHER.map((name) => [name, { size: 4 }]));
  writeFileSync(
    path("many.json"),
    JSON.stringify({ extends: "contest", flocks: further, predators: { count: 2 } }),
  );
  await json("evolve", "many.json", ...SMALL, ...flags, "--out", "many.flock");
  const short = sets("world.duration=40", "ga.population=5", "ga.matches=1", "test.matches=4");
  await json("evolve", "sheepdog", ...short, ...flags, "--out", "dog.flock");
  address = await serve("view");
});

test.each(["light", "dark"])("thirteen flocks can be told apart in the %s theme", async (theme) => {
  await page.emulateMedia({ colorScheme: theme });
  await visit("run/many.flock/replay?step=20");
  await see("✓ Matches the run’s hash");
  const shown = await colours();
  expect(Object.keys(shown)).toEqual(["champion", "hand-tuned", ...FURTHER, "predators"]);
  expect(shown).toMatchObject({ gold: "var(--gold)", predators: "var(--text)" });
  const places = await page.locator(".scoreboard .swatch").evaluateAll((all) =>
    all.map((swatch) => {
      swatch.style.color = `lab(from ${swatch.style.background} l a b)`;
      return getComputedStyle(swatch)
        .color.match(/-?[\d.]+(e-\d+)?/g)
        .map(Number);
    }),
  );
  const gaps = places.flatMap((one, i) =>
    places.slice(0, i).map((other) => Math.hypot(...one.map((part, axis) => part - other[axis]))),
  );
  // In CIELAB, a distance of about 2 can just be seen.
  expect([gaps.length, Math.min(...gaps) > 20]).toEqual([78, true]);
});

test("a flock keeps its colour from page to page, and a tuned genome takes none of theirs", async () => {
  await visit("run/many.flock/replay?step=0");
  await see("✓ Matches the run’s hash");
  const first = await colours();
  await follow("Compare");
  await field("food.near").fill("0.7");
  await picture("flock you tuned").waitFor();
  const { "flock you tuned": tuned, ...rest } = await colours();
  expect(first).toMatchObject(rest);
  expect(Object.values(first)).not.toContain(tuned);
  await follow("Settings");
  const swatch = page.getByRole("heading", { name: "The flock bees" }).locator(".swatch");
  expect(await swatch.evaluate(({ style }) => style.background)).toBe(first.bees);
});

test("a flock that is named like a colour has it, and any flock's genes can be tuned", async () => {
  await visit("preset/particle-life?step=0");
  await field("Flock to tune").selectOption("gold");
  await see("Tune the first flock, which flies as gold");
  await picture("gold (hand-tuned)").waitFor();
  expect(await colours()).toEqual({
    blue: "var(--blue)",
    green: "var(--green)",
    "gold (hand-tuned)": "var(--gold)",
    violet: "var(--violet)",
  });
  await field("life.toBlue").fill("1");
  await field("boids in violet").fill("7");
  await picture("gold (flock you tuned)").waitFor();
  await see("7 boids");
  writeFileSync(path("world.json"), await downloaded("Download experiment"));
  const [match] = (await json("simulate", "world.json", "--seed", "1")).matches;
  await expect.poll(async () => (await hashes())[0]).toBe(match.hash);
  expect(JSON.parse(await downloaded("Download genome"))).toMatchObject({
    flock: "gold",
    genes: { "life.toBlue": 1 },
  });
});

test.each([
  ["confusion", "hawks", 50],
  ["predators", "predators", 35],
])("in %s, the %s are larger arrows that can be picked", async (preset, hunters, prey) => {
  await visit(`preset/${preset}?step=0&trails=off`);
  await see("0 catches");
  expect(await help()).toContain(`The large arrows are hunters: ${hunters}.`);
  const [dark, blue] = [await painted("text"), await painted("blue")];
  const count = preset === "predators" ? 3 : 1;
  expect(dark.length / count).toBeGreaterThan((2 * blue.length) / prey);
  await page.keyboard.press("]");
  await page.keyboard.press("[");
  await page.getByRole("heading", { name: `Boid ${count - 1} of ${hunters}` }).waitFor();
});

test("a slider can take away the flock of a boid that is picked", async () => {
  await visit("preset/survival?step=0");
  await see("0 catches");
  for (const key of ["]", "["]) await page.keyboard.press(key);
  await see("Boid 2 of predators");
  await field("number of predators").fill("0");
  await see("That boid is not alive");
});

test("a goal that is out of reach has no ring to arrive in, and no whole trails", async () => {
  await visit("preset/couzin-leaders?step=0");
  expect(await help()).toContain("too far to reach");
  expect(await help()).not.toContain("ring");
  expect(await field("Trails").inputValue()).toBe("short");
});

test("where only the dog evolves, the views are about it, and frame its sheep and its goal", async () => {
  await visit("run/dog.flock");
  await follow("Watch the dog champion");
  await see("✓ Matches the run’s hash");
  expect(await field("Evolving flock").count()).toBe(0);
  expect([await help(), await field("Trails").inputValue()]).toEqual([
    expect.stringContaining("goal’s ring"),
    "whole",
  ]);
  // From the goal to the furthest sheep is a sixth of the world's height.
  const expectFramed = async (canvas, top) => {
    const parts = await Promise.all(
      ["blue", "green", "gold"].map((one) => painted(one, canvas, top)),
    );
    expect(parts.map(({ length }) => length > 0)).toEqual([true, true, true]);
    const { height } = await page.locator(canvas).first().boundingBox();
    expect(spanOf(parts.flat()) / height).toBeGreaterThan(0.5);
  };
  await expectFramed(".stage", 24);
  await follow("Generation");
  await see("dog (genome)");
  await expectFramed(".wall canvas", 0);
});

test.each([
  ["run/many.flock/replay", "light", 1366],
  ["run/many.flock/generation", "dark", 390],
  ["run/many.flock/compare", "dark", 390],
  ["run/dog.flock", "light", 390],
])("#/%s fits and can be read: %s, %i wide", (route, colorScheme, width) =>
  audit(page, `${address}#/${route}`, { colorScheme, width, height: 768 }),
);
