// `pnpm media [RUN]` makes the README's screenshot and animated replay, by default from a new run.

import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Page } from "playwright-core";
import { withDashboard } from "../tests/system/browser.ts";

/** The part of gifenc that is used here; it ships no types. */
interface Gifenc {
  quantize(rgba: Uint8Array, colours: number): number[][];
  applyPalette(rgba: Uint8Array, palette: number[][]): Uint8Array;
  GIFEncoder(): {
    writeFrame(indexed: Uint8Array, width: number, height: number, options: object): void;
    finish(): void;
    bytes(): Uint8Array;
  };
}
const { GIFEncoder, applyPalette, quantize }: Gifenc = createRequire(import.meta.url)("gifenc");

async function pixelsAt(
  page: Page,
  step: number,
): Promise<{ rgba: Uint8Array; width: number; height: number }> {
  await page.getByLabel("Step", { exact: true }).fill(String(step));
  const { base64, width, height } = await page
    .locator(".stage")
    .evaluate(async (canvas: HTMLCanvasElement) => {
      const { width, height } = canvas;
      const reader = new FileReader();
      reader.readAsDataURL(
        new Blob([canvas.getContext("2d")?.getImageData(0, 0, width, height).data ?? ""]),
      );
      await new Promise((resolve) => reader.addEventListener("load", resolve));
      return { base64: String(reader.result).split(",")[1], width, height };
    });
  return { rgba: new Uint8Array(Buffer.from(base64, "base64")), width, height };
}

let [run] = process.argv.slice(2);
if (!run) {
  run = join(mkdtempSync(join(tmpdir(), "flockwork-")), "contest-1.flock");
  execFileSync(process.execPath, ["dist/flockwork.js", "evolve", "--seed", "1", "--out", run], {
    stdio: "inherit",
  });
}
mkdirSync("docs/images", { recursive: true });

await withDashboard([run], async (browser, address) => {
  const page = await browser.newPage({ viewport: { width: 1200, height: 885 } });
  await page.goto(address);
  await page.locator("canvas").first().waitFor();
  await page.screenshot({ path: "docs/images/dashboard.png" });

  await page.setViewportSize({ width: 720, height: 900 });
  await page.emulateMedia({ colorScheme: "dark" });
  await page.goto(`${address}/replay?step=0`);
  const gif = GIFEncoder();
  const palette = quantize((await pixelsAt(page, 300)).rgba, 32);
  for (let step = 120; step < 480; step += 4) {
    const { rgba, width, height } = await pixelsAt(page, step);
    gif.writeFrame(applyPalette(rgba, palette), width, height, { palette, delay: 70 });
  }
  gif.finish();
  writeFileSync("docs/images/replay.gif", gif.bytes());
});
