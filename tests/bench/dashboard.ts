import { join } from "node:path";
import { figure } from "@flockwork/analysis";
import { withDashboard } from "../system/browser.ts";
import { BIN, SCRATCH, timeNode } from "./command.ts";
import { report } from "./timing.ts";

/** From asking for a run's page to its first chart, with nothing cached. */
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
    const started = performance.now();
    await page.goto(address);
    await page.locator(".chart canvas").first().waitFor();
    report("first charts", `${figure((performance.now() - started) / 1000)} s`, "within 2 s");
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
