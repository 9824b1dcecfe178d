// What must be true of every page.

import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { expect } from "vitest";

const AXE = readFileSync(createRequire(import.meta.url).resolve("axe-core/axe.min.js"), "utf8");

async function seriousViolations(page) {
  // axe-core passes over the contrast of any text on a gradient, such as a scroller's shadow.
  await page.evaluate(() => {
    for (const scroller of document.querySelectorAll(".scroller"))
      scroller.style.background = "none";
  });
  const { violations } = await page.evaluate(`${AXE}; axe.run({ resultTypes: ["violations"] })`);
  return violations
    .filter(({ impact }) => ["serious", "critical"].includes(impact))
    .map(({ id, nodes }) => `${id}: ${nodes[0].html} ${nodes[0].failureSummary}`);
}

/** Runs in the page. */
export function layoutFaults() {
  const faults = [];
  if (document.documentElement.scrollWidth > innerWidth) faults.push("the page is too wide");
  for (const { parentElement: scroller } of document.querySelectorAll(".glossed, .league table"))
    if (scroller.scrollWidth > scroller.clientWidth) faults.push("a table of figures is cut off");
  const meet = (a, b) =>
    a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
  for (const chart of document.querySelectorAll(".chart canvas")) {
    const frame = {
      left: -0.5,
      top: -0.5,
      right: chart.clientWidth + 0.5,
      bottom: chart.clientHeight + 0.5,
    };
    const words = chart.marks.words.filter(({ text }) => text);
    for (const [i, word] of words.entries()) {
      const { text, left, right, top, bottom } = word;
      if (/^[-−]0(\.0*)?$/.test(text)) faults.push("an axis reads -0");
      if (left < frame.left || right > frame.right || top < frame.top || bottom > frame.bottom)
        faults.push(`“${text}” is cut off`);
      for (const other of words.slice(0, i))
        if (meet(word, other)) faults.push(`“${text}” lies on “${other.text}”`);
    }
  }
  return faults;
}

/** Opens a page, waits until it has filled in, and expects no fault of layout and nothing serious for axe-core. */
export async function audit(page, url, { colorScheme, width, height }) {
  await page.setViewportSize({ width, height });
  await page.emulateMedia({ colorScheme });
  await page.goto(url);
  await page.locator(".card").first().waitFor();
  await expect.poll(() => page.locator(".loading, .working").count(), { timeout: 30_000 }).toBe(0);
  expect(await page.locator("html").getAttribute("data-theme")).toBe(colorScheme);
  expect(await page.evaluate(layoutFaults)).toEqual([]);
  expect(await seriousViolations(page)).toEqual([]);
}
