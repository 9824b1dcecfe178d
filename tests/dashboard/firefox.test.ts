// Another engine for JavaScript and for WebAssembly has to give the very same bits.

import { writeFileSync } from "node:fs";
import { launch } from "puppeteer-core";
import { expect, test } from "vitest";
import { FIRST_TEXT } from "../../apps/viewer/src/views/studio/first-text.ts";
import { SMALL, sets, workspace } from "../cli.testing.ts";
import { FIREFOX, locate } from "../system/programs.ts";
import { serveFiles } from "./file-server.testing.ts";

const { folder, path, json, text } = workspace();
const site = await serveFiles(folder);

test("Firefox replays runs to their hashes and evolves to the command line's digest, with no error in its console", async () => {
  const flags = [...SMALL, "--seed", "1", "--generations", "2"];
  await json("evolve", "survival", ...flags, "--out", "flat.flock");
  await json(
    "evolve",
    "evoflock",
    "--seed",
    "1",
    "--generations",
    "1",
    ...sets("world.duration=2", "ga.population=5", "test.matches=4"),
    "--out",
    "deep.flock",
  );
  await text("site", "flat.flock", "deep.flock", "--out", ".");
  // Playwright needs a Firefox of its own build, and Puppeteer drives the system's.
  const browser = await launch({ browser: "firefox", executablePath: locate(FIREFOX) });
  try {
    const [page, errors] = [await browser.newPage(), []];
    page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
    page.on("pageerror", (error) => errors.push(error.message));
    const open = (hash) =>
      page.evaluate((to) => Object.assign(location, { hash: to }) && null, hash);
    const see = (words) =>
      expect
        .poll(() => page.$eval("body", (body) => body.textContent), { timeout: 90_000 })
        .toContain(words);
    const press = (name) =>
      page.$$eval(
        "button",
        (all, text) => all.find((one) => one.textContent === text).click(),
        name,
      );
    await page.goto(site);
    await see("particle-life");
    for (const name of ["flat", "deep"]) {
      await open(`#/run/${name}.flock`);
      await see(`${name}.flock · seed 1`);
      await see("How the search went");
      await open(`#/run/${name}.flock/replay?step=1`);
      await see("Matches the run’s hash");
    }
    await open("#/studio");
    await see("Evolve searches");
    await press("Pause");
    await press("Evolve");
    await see("Finished:");
    writeFileSync(path("first.yaml"), FIRST_TEXT);
    expect(await page.$eval(".digest", (code) => code.textContent)).toBe(
      (await json("evolve", "first.yaml", "--seed", "1")).digest,
    );
    expect(errors).toEqual([]);
  } finally {
    await browser.close();
  }
});
