// The studio and the gallery, as `flockwork site` writes them, under some path of a plain file server.

import { existsSync, writeFileSync } from "node:fs";
import { deflateRawSync } from "node:zlib";
import { beforeAll, expect, test } from "vitest";
import { playMatch } from "../../dist/index.js";
import { SMALL } from "../cli.testing.ts";
import { audit } from "./audit.testing.ts";
import { serveFiles } from "./file-server.testing.ts";
import { stage } from "./stage.testing.ts";

const { folder, path, json, text, run, page, see, press, field, follow, picture, downloaded } =
  stage();
const site = `${await serveFiles(folder)}some/where/`;
const linkTo = (experiment) =>
  `${site}#/studio?text=${deflateRawSync(experiment).toString("base64url")}`;

const TINY = `extends: blank
world: { duration: 4 }
define:
  forces:
    pull:
      genes: { gain: 0.5 }
      force: gain * neighbours.centre
flocks:
  blue: { size: 12, forces: [pull] }
score: -flock.spacing
ga: { population: 6, matches: 1, generations: 3 }
test: { matches: 8 }
`;

const editor = () => page.locator(".cm-content");
const written = async () => String(await downloaded("Download"));
const arena = () => page.locator(".stage").evaluate((canvas) => canvas.toDataURL());
const digest = () => page.locator(".digest").textContent();
async function typeAtEnd(words) {
  await editor().press("ControlOrMeta+End");
  await page.keyboard.insertText(words);
}

beforeAll(async () => {
  await json("evolve", ...SMALL, "--seed", "1", "--generations", "2", "--out", "shown.flock");
  await text("site", "shown.flock", "--out", "some/where");
});

test("from a gallery card through an edit and an evolution to a link that reproduces it, as the command line does", async () => {
  await page.goto(site);
  await follow(/^vicsek/);
  await see("Vicsek, Czirók");
  const shorter = (await written()).replace("generations: 15", "generations: 3");
  await editor().press("ControlOrMeta+a");
  await page.keyboard.insertText(`${shorter}flocks.blue.view: 150\nseed: 7\n`);
  await field("Value of vicsek.noise").fill("2.5");
  await field("Value of vicsek.noise").press("Enter");
  await see("value: 2.5");
  await press("Evolve");
  await picture("Heat map of vicsek.noise").waitFor();
  await see("Finished: 3 of 3 generations");
  await see("Go on for 3 more generations");
  writeFileSync(path("experiment.yaml"), await downloaded("Download experiment"));
  const [, ...words] = (await page.locator(".command code").first().textContent()).split(" ");
  const cli = await json(...words);
  expect([cli.seed, await digest()]).toEqual([7, cli.digest]);
  await see(
    `against ${Number(cli.test.fitness[cli.test.verdict === "second" ? "first" : "second"].mean.toPrecision(3))} for`,
  );
  expect(JSON.parse(await downloaded("Download genome")).genes).toEqual(cli.champion.genes);

  await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
  await press("Copy link");
  const link = await page.evaluate(() => navigator.clipboard.readText());
  await page.goto("about:blank");
  await page.goto(link);
  await press("Evolve");
  await see("Finished: 3 of 3 generations");
  expect(await digest()).toBe(cli.digest);
});

test("Stop and Go on give the digest of a run that never stopped, and the downloads work", async () => {
  const long = TINY.replace("generations: 3", "generations: null");
  await page.goto(linkTo(long));
  const stopAfter = async (least) => {
    const done = async () =>
      Number(/(\d+) generations/.exec(await page.getByLabel("The search").textContent())?.[1]);
    await expect.poll(done).toBeGreaterThan(least);
    await press("Stop");
    await see("Stopped:");
    return done();
  };
  await press("Evolve");
  const first = await stopAfter(0);
  expect(await page.locator("button.primary").allTextContents()).toEqual(["Go on"]);
  await press("Go on");
  for (const leave of [() => follow("Gallery"), () => page.evaluate(() => history.back())]) {
    const asked = page.waitForEvent("dialog").then((dialog) => dialog.dismiss());
    await Promise.all([asked, leave()]);
    await page.waitForURL(/#\/studio/);
  }
  const last = await stopAfter(first);
  await press("Test the champion");
  await see("Win rate");
  const topOf = async (words) => (await page.getByText(words).first().boundingBox()).y;
  expect(await topOf("The genes")).toBeLessThan(await topOf("Win rate"));
  writeFileSync(path("long.yaml"), long);
  const cli = await json("evolve", "long.yaml", "--seed", "1", "--generations", String(last));
  expect(await digest()).toBe(cli.digest);

  writeFileSync(path("evolved.yaml"), await downloaded("Download it with the evolved genes"));
  const [own, champion] = [
    await json("simulate", "evolved.yaml", "--seed", "1"),
    await json("simulate", "--flock", cli.run, "--seed", "1"),
  ];
  expect(own.matches[0].hash).toBe(champion.matches[0].hash);
  expect(JSON.parse(await downloaded("Download for a game"))).toEqual(
    await json("export", cli.run, "--table", "game"),
  );
  await see(`champion: ${Number(cli.champion.genes["pull.gain"].toPrecision(3))}`);
  await press("Write the champion into the text");
  await see("undo the change");
});

test("a mistake is underlined with the command line's words, and the last good flock stays", async () => {
  await page.goto(linkTo(TINY));
  await picture("A match of the experiment").waitFor();
  const before = await arena();
  await typeAtEnd("define.measures.near: length(neighbours.centr)\n");
  await page.locator(".cm-lintRange-error").getByText("centr").waitFor();
  writeFileSync(path("wrong.yaml"), await written());
  const [, message] = /wrong.yaml:13:\d+: (.*)/.exec((await run("simulate", "wrong.yaml")).stderr);
  await see(message);
  await see("the last version that had no mistake");
  expect(await arena()).toBe(before);
  await press("Undo");
  await typeAtEnd("seed: 2\n");
  await expect.poll(arena).not.toBe(before);
});

test("sliders and text stay in step, undo takes a slider back, and a reload loses no edit", async () => {
  await page.goto(linkTo(TINY));
  await field("pull.gain").press("End");
  // With no range, a gene stays within a factor of 100 of its value.
  await see("gain: 50 }");
  await field("pull.gain").press("ControlOrMeta+z");
  await expect.poll(() => field("Value of pull.gain").inputValue()).toBe("0.5");
  await typeAtEnd("flocks.blue.genes.pull.gain: 3\n");
  await page.reload();
  await expect.poll(() => field("Value of pull.gain").inputValue()).toBe("3");
  expect(await written()).toBe(`${TINY}flocks.blue.genes.pull.gain: 3\n`);
});

test("it completes keys and the words of formulas, and explains a word under the pointer", async () => {
  await page.goto(linkTo(TINY));
  await editor().press("ControlOrMeta+End");
  await page.keyboard.type("obst");
  await page.getByRole("option", { name: "obstacles" }).waitFor();
  await page.keyboard.press("Escape");
  await page.keyboard.insertText("acles: {}\ndefine.measures.near: sum(neighbours, other");
  await page.keyboard.type(".di");
  await page.getByRole("option", { name: "distance" }).waitFor();
  // CodeMirror ignores the key for the first 75 ms after the list opens.
  await page.waitForTimeout(100);
  await page.keyboard.press("Tab");
  await editor().getByText("other.distance").waitFor();
  await editor().getByText("duration").hover();
  await see("The length of a match, in seconds.");
});

test("a stranger's link stays text, reads no file, and waits before a costly world", async () => {
  await page.goto(linkTo(`name: "<img src=x onerror=alert(1)>"\n"<img src=y>": 1\n`));
  await see("<img src=y>: unknown key");
  expect(await page.locator("main img:not(.cm-widgetBuffer)").count()).toBe(0);
  await page.goto(linkTo("rival: ../shown.flock\n"));
  await see("the studio reads no files");
  await page.goto(
    linkTo(
      "extends: blank\nflocks.blue.size: 6000\nworld: { width: 2000, height: 2000 }\nflocks.blue.start: { width: 2000, height: 2000 }\n",
    ),
  );
  await see("This world is costly");
  expect(await page.locator(".stage").count()).toBe(0);
  await press("Play it anyway");
  await picture("A match of the experiment").waitFor();
  await page.goto(linkTo("#".repeat(50_000_000)));
  await see("larger than the limit");
  await page.goto(linkTo(TINY).slice(0, -40));
  await see("may have been cut off");
});

test("no two cards of the gallery show the same match, and every preset has a link", async () => {
  await page.setViewportSize({ width: 1366, height: 2400 });
  await page.goto(site);
  await follow("shown.flock");
  await follow("Replay");
  await see("Matches the run’s hash");
  await follow("Gallery");
  await see("Back to the runs");
  const cards = page.locator(".gallery .card > a h4");
  await cards.first().waitFor();
  const hashes = [];
  for (const name of await cards.allTextContents())
    hashes.push(playMatch({ experiment: name, seed: 1, set: { "world.duration": 5 } }).hash);
  expect(new Set(hashes).size).toBe(hashes.length);
  const presets = (await text("init", "--list")).match(/^[\w-]+(?= {2})/gm);
  const links = await page
    .locator(".gallery a")
    .evaluateAll((all) => all.map((link) => link.hash.split("=")[1]));
  expect(links.sort()).toEqual(presets.sort());
});

test.each([
  { colorScheme: "light", width: 1366, height: 768 },
  { colorScheme: "dark", width: 390, height: 800 },
])(
  "the gallery and a studio with a result are sound at $width pixels, $colorScheme",
  async (look) => {
    await audit(page, site, look);
    await page.goto(linkTo(TINY));
    await press("Evolve");
    await see("Finished:");
    await audit(page, page.url(), look);
  },
);

test("a site is written anew without runs that are no longer named, and never over another page", async () => {
  await text("site", "shown.flock", "--out", "again");
  await text("site", "--out", "again");
  expect(["run-1.js", "studio.js"].map((name) => existsSync(path(`again/${name}`)))).toEqual([
    false,
    true,
  ]);
  writeFileSync(path("again/index.html"), "<p>mine</p>");
  expect(await run("site", "--out", "again")).toMatchObject({
    code: 2,
    stderr: expect.stringContaining("would be overwritten"),
  });
});
