import { join } from "node:path";
import { figure } from "@flockwork/analysis";
import { withDashboard } from "../system/browser.ts";
import { BIN, SCRATCH, timeNode } from "./command.ts";
import { report } from "./timing.ts";

/** From asking for a run's page to its first chart, with nothing cached. */
/** Runs in the page. `firstChart` gives the milliseconds from the start of loading to the first frame with a chart. */
const TIME_FIRST_CHART = `window.firstChart = new Promise(function look(resolve) {
  if (document.querySelector(".chart canvas")) resolve(performance.now());
  else requestAnimationFrame(() => look(resolve));
})`;

export function firstCharts(path: string): Promise<void> {
  return withDashboard([path], async (browser, address) => {
    const page = await browser.newPage();
    const sizes: Promise<number>[] = [];
    page.on("response", (response) =>
      sizes.push(
        response
          .request()
          .sizes()
          .then(({ responseBodySize }) => responseBodySize),
      ),
    );
    await page.addInitScript(TIME_FIRST_CHART);
    await page.goto(address);
    const ms = await page.evaluate<number>("firstChart");
    report("first charts", `${figure(ms / 1000)} s`, "within 2 s");
    const bytes = (await Promise.all(sizes)).reduce((a, b) => a + b);
    report(
      "sent for them, gzipped, the viewer included",
      `${figure(bytes / 1000)} KB`,
      "under 1 MB",
    );
  });
}

const COUNT_FRAMES = `new Promise((resolve) => {
  const times = [];
  requestAnimationFrame(function tick(now) {
    times.push(now);
    if (now - times[0] < 8000) requestAnimationFrame(tick);
    else resolve((1000 * (times.length - 1)) / (now - times[0]));
  });
})`;

export async function frames(): Promise<void> {
  await timeNode(
    BIN,
    "evolve",
    "--seed",
    "1",
    "--generations",
    "1",
    "--set",
    "test.matches=4",
    "--out",
    "replay.flock",
  );
  await withDashboard([join(SCRATCH, "replay.flock")], async (browser, address) => {
    for (const [view, target] of [
      ["replay", "60"],
      ["generation", "at least 30"],
    ]) {
      const page = await browser.newPage({ viewport: { width: 1366, height: 768 } });
      await page.goto(`${address}/${view}`);
      await page.getByRole("button", { name: "Pause" }).waitFor();
      await page.waitForTimeout(1000);
      report(
        `${view}: frames a second, with no GPU`,
        await page.evaluate<number>(COUNT_FRAMES),
        target,
      );
      await page.close();
    }
  });
}

/** Runs in the page. It types at the cursor, and gives the milliseconds until the frame after the arena's picture has changed. */
async function timeEdit(words: string): Promise<number> {
  const arena = document.querySelector<HTMLCanvasElement>(".stage");
  const before = arena?.toDataURL();
  const started = performance.now();
  document.execCommand("insertText", false, words);
  do await new Promise(requestAnimationFrame);
  while (arena?.toDataURL() === before);
  await new Promise(requestAnimationFrame);
  return performance.now() - started;
}

/** Each edit gives a paused match a new seed and a formula that has never been compiled. */
export function edits(): Promise<void> {
  return withDashboard([SCRATCH], async (browser, address) => {
    for (const preset of ["vicsek", "contest", "evoflock"]) {
      const page = await browser.newPage({ viewport: { width: 1366, height: 768 } });
      await page.goto(`${address.split("#")[0]}#/studio`);
      await page.getByRole("button", { name: "Pause" }).click();
      const times: number[] = [];
      for (let i = 1; i <= 10; i++) {
        await page.locator(".cm-content").press("ControlOrMeta+a");
        const force = `sum(neighbours, other.offset / other.distance^${i}) / ${i + 1}`;
        const text = `{ extends: ${preset}, seed: ${i}, define.forces.own.force: "${force}", flocks.blue.forces: [own] }`;
        times.push(await page.evaluate(timeEdit, text));
      }
      times.sort((a, b) => a - b);
      report(
        `${preset}: from an edit to its picture`,
        `${figure(times[5])} ms as a rule, and ${figure(times[9])} at most`,
        "within 200 ms",
      );
      await page.close();
    }
  });
}
