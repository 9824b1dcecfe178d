import { writeFileSync } from "node:fs";
import { beforeAll, expect, test } from "vitest";
import { SMALL, sets } from "../cli.testing.ts";
import { stage } from "./stage.testing.ts";

const { path, json, page, serve, see, press, field, picture, downloaded, colours } = stage();
let address = "";
const visit = (view) => page.goto(`${address}#/run/a.flock/${view}`);
const canvas = () => page.locator(".stage").evaluate((stage) => stage.toDataURL());
const hash = () => page.locator(".scoreboard code").first().textContent();

async function isOnScreen(locator) {
  const { y, height } = await locator.boundingBox();
  return y >= 0 && y + height <= page.viewportSize().height;
}

beforeAll(async () => {
  const flags = [...SMALL, "--seed", "1", "--generations", "4"];
  await json("evolve", ...flags, "--out", "a.flock");
  await json("evolve", "adaptive", ...flags, "--out", "adaptive.flock");
  await json("evolve", "classic", ...flags, ...sets("flocks.red.size=0"), "--out", "classic.flock");
  address = await serve("view");
});

test("at 1366 × 768 the arena, its controls, the scores and a boid's forces need no scrolling", async () => {
  await visit("replay?step=40");
  await picture("champion against hand-tuned").waitFor();
  await page.keyboard.press("]");
  const parts = [
    page.locator(".stage"),
    field("Step"),
    page.getByRole("button", { name: "Save video" }),
    page.locator(".scoreboard"),
    page.getByRole("row", { name: "avoidance" }),
  ];
  expect(await Promise.all(parts.map(isOnScreen))).toEqual(parts.map(() => true));
  expect(await page.evaluate(() => document.documentElement.scrollHeight)).toBe(768);
});

test("a boid that is followed stays in the middle, and zooming out gives the whole world back", async () => {
  await visit("replay?step=30&trails=off");
  await see("Matches the run’s hash");
  const whole = await canvas();
  await press("Follow");
  await press("Zoom in");
  await press("Zoom in");
  await field("Step").fill("60");
  const title = await page.getByRole("heading", { name: /^Boid/ }).textContent();
  const { x, y, width, height } = await page.locator(".stage").boundingBox();
  // Only a click within 24 pixels of a boid picks it. The caption takes the first 24 of the height.
  await page.mouse.click(x + width / 2, y + height / 2 + 12);
  expect(await page.getByRole("heading", { name: /^Boid/ }).textContent()).toBe(title);
  await press("Follow");
  for (let i = 0; i < 4; i++) await press("Zoom out");
  await page.keyboard.press("Escape");
  await field("Step").fill("30");
  await expect.poll(canvas).toBe(whole);
});

test("a flock has one colour, whichever side it flies on", async () => {
  await visit("replay?step=0");
  await see("Matches the run’s hash");
  const first = await colours();
  await visit("compare?step=0");
  await picture("hand-tuned against champion").waitFor();
  expect(await colours()).toEqual(first);
  expect(first).toEqual({ champion: "var(--blue)", "hand-tuned": "var(--red)" });
});

test("a maze speaks of arrivals, and not of health or food", async () => {
  await page.goto(`${address}#/preset/maze?step=0`);
  await see("0 arrived");
  await page.keyboard.press("]");
  await see(/neighbours? in sight/);
  const cards = await page.locator(".panel .card:not(:has(.slider))").allTextContents();
  expect(cards.join()).not.toMatch(/health|food|predator/i);
});

test("a generation past the last is put right in its box, every time", async () => {
  await visit("replay?g=1");
  for (let i = 0; i < 2; i++) {
    await field("Generation, 0 to 3").fill("999");
    await page.keyboard.press("Enter");
    await picture("Generation 3").waitFor();
    expect(await field("Generation, 0 to 3").inputValue()).toBe("3");
  }
});

test("on a phone the arena stays in view beside any slider", async () => {
  await page.setViewportSize({ width: 390, height: 760 });
  await visit("compare?step=0");
  for (const name of ["avoidance.divisor", "number of predators"]) {
    await field(name).scrollIntoViewIfNeeded();
    await field(name).click();
    expect([await isOnScreen(page.locator(".stage")), await isOnScreen(field(name))]).toEqual([
      true,
      true,
    ]);
  }
});

test("a changed world downloads as an experiment that plays the very match on show", async () => {
  await visit("compare?second=hand-tuned&step=0");
  await see("A new match, played for this page");
  const changes = {
    "boids in the first flock": "17",
    "sight of the second flock": "6",
    "food patches": "3",
    "number of predators": "1",
    "food.near": "0.7",
  };
  for (const [name, value] of Object.entries(changes)) await field(name).fill(value);
  await picture("flock you tuned").waitFor();
  writeFileSync(path("world.json"), await downloaded("Download experiment"));
  const [match] = (await json("simulate", "world.json", "--seed", "1")).matches;
  await expect.poll(hash).toBe(match.hash);
  await see("17 alive");
  await json("evolve", "world.json", "--generations", "1", "--out", "made/world.flock");
});

test("a verdict's figures are the winner's", async () => {
  await page.goto(`${address}#/preset/contest?matches=40&step=0`);
  for (const name of ["food.near", "food.far"]) await field(name).fill("0");
  await press("Compare");
  await see(/^Hand-tuned beats the flock you tuned/);
  const [margin, winRate] = (await page.locator(".stat strong").allTextContents()).map(
    Number.parseFloat,
  );
  expect([margin > 0, winRate > 50]).toEqual([true, true]);
  await see("Win rate of hand-tuned");
});

test("only flocks that fit are offered, and an adaptive champion is lent its cues", async () => {
  await visit("compare?step=0");
  await field("First flock").selectOption("Champion of adaptive.flock");
  await field("food.vigour").waitFor();
  expect((await field("Second flock").locator("option").allTextContents()).join()).not.toContain(
    "classic",
  );
});

test("a key that is pressed at the moment the arena appears is not lost", async () => {
  await page.addInitScript(() => {
    const observer = new MutationObserver(() => {
      if (!document.querySelector(".scoreboard")) return;
      observer.disconnect();
      document.body.dispatchEvent(new KeyboardEvent("keydown", { key: "]", bubbles: true }));
    });
    observer.observe(document, { childList: true, subtree: true });
  });
  await page.goto(`${address}#/preset/maze?step=50`);
  await see(/neighbours? in sight/);
});
