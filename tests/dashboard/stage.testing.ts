// A browser with a fresh page for each test. A page that logs an error, or asks another host for anything, fails its test.

import { readFileSync } from "node:fs";
import { afterAll, afterEach, beforeAll, beforeEach, expect } from "vitest";
import { workspace } from "../cli.testing.ts";
import { launchBrowser } from "../system/browser.ts";
import { recordMarks } from "./marks.testing.ts";

export function stage(launch = launchBrowser) {
  const space = workspace();
  const on = { page: null };
  let [browser, errors] = [null, []];
  beforeAll(async () => {
    browser = await launch();
  });
  afterAll(() => browser.close());
  beforeEach(async () => {
    // Matches then start paused. Without a GPU, one that plays unwatched takes a whole core.
    on.page = await browser.newPage({
      viewport: { width: 1366, height: 768 },
      reducedMotion: "reduce",
    });
    await on.page.addInitScript(recordMarks);
    errors = [];
    on.page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
    on.page.on("pageerror", (error) => errors.push(error.message));
    on.page.on(
      "request",
      (request) =>
        /^(http:\/\/127\.0\.0\.1:|file:|blob:|data:)/.test(request.url()) ||
        errors.push(request.url()),
    );
  });
  afterEach(async () => {
    await on.page.close();
    expect(errors).toEqual([]);
  });

  const press = (name) => on.page.getByRole("button", { name, exact: true }).click();
  const downloaded = async (button) => {
    const [file] = await Promise.all([on.page.waitForEvent("download"), press(button)]);
    return readFileSync(await file.path());
  };
  const picture = (name) => on.page.getByRole("img", { name }).first();
  return {
    ...space,
    /** The page of the test that is running. */
    page: new Proxy(
      {},
      {
        get: (_, key) =>
          typeof on.page[key] === "function" ? on.page[key].bind(on.page) : on.page[key],
      },
    ),
    serve: async (...args) =>
      (await space.start(...args, "--no-open", "--port", "0").said(/http\S+/))[0],
    see: (words) => on.page.getByText(words).first().waitFor(),
    /** Waits until the page has played all its matches. Before that, what it shows may be an early estimate. */
    playedOut: () =>
      expect.poll(() => on.page.locator(".working").count(), { timeout: 90_000 }).toBe(0),
    field: (name) => on.page.getByLabel(name, { exact: true }),
    follow: (name) => on.page.getByRole("link", { name }).first().click(),
    press,
    picture,
    downloaded,
    /** The colour of each flock on the scoreboards, by its name there. */
    colours: () =>
      on.page
        .locator(".scoreboard b")
        .evaluateAll((all) =>
          Object.fromEntries(all.map((b) => [b.textContent, b.firstChild.style.background])),
        ),
    /** A chart as a file. */
    async saved(name, format) {
      await on.page.getByLabel(`Save: ${name}`).first().click();
      return downloaded(format);
    },
    /** Clicks a mark of a chart, as a mouse does. */
    clickOn: ({ x, y }) => on.page.mouse.click(x, y),
  };
}

export function csvRows(file) {
  return String(file)
    .trim()
    .split("\n")
    .map((line) => line.split(/,(?=(?:[^"]*"[^"]*")*[^"]*$)/));
}

/** A verdict's margin as a page shows it: that of the winner, if there is one. */
export function headlineMargin({ verdict, margin }) {
  return (verdict === "second" ? -1 : 1) * Number(margin.mean.toPrecision(3));
}
