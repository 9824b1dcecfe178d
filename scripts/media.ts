// `pnpm media` makes the manual's pictures. Its runs are kept in .studies/.

import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import type { Experiment } from "@flockwork/ga";
import { fitExperiment } from "@flockwork/lab";
import type { Page } from "playwright-core";
import { withDashboard } from "../tests/system/browser.ts";
import { MODEL, madeTracks } from "./studies/made-tracks.ts";
import { CACHE, cachedRun, evaluator, variant } from "./studies/study.ts";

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

/** The part of the page that the wall's picture shows. */
const WALL = { x: 0, y: 0, width: 1100, height: 606 };

/** `decoder` is a blank page, which decodes the screenshot. */
async function pixelsOf(page: Page, decoder: Page): Promise<Uint8Array> {
  const base64 = await decoder.evaluate(
    async (png) => {
      const image = await createImageBitmap(
        await (await fetch(`data:image/png;base64,${png}`)).blob(),
      );
      const ctx = new OffscreenCanvas(image.width, image.height).getContext("2d");
      ctx?.drawImage(image, 0, 0);
      const reader = new FileReader();
      reader.readAsDataURL(
        new Blob([ctx?.getImageData(0, 0, image.width, image.height).data ?? ""]),
      );
      await new Promise((resolve) => reader.addEventListener("load", resolve));
      return String(reader.result).split(",")[1];
    },
    (await page.screenshot({ clip: WALL })).toString("base64"),
  );
  return new Uint8Array(Buffer.from(base64, "base64"));
}

async function wall(page: Page, decoder: Page, address: string): Promise<void> {
  await page.setViewportSize({ width: WALL.width, height: 640 });
  await page.emulateMedia({ colorScheme: "dark" });
  await page.goto(`${address}/generation?g=0&step=0`);
  const gif = GIFEncoder();
  let palette: number[][] | undefined;
  for (const generation of [0, 4, 39]) {
    await page.getByLabel("Generation", { exact: true }).fill(String(generation));
    await page
      .getByRole("img", { name: `Parallel coordinates of generation ${generation}` })
      .waitFor();
    for (let step = 160; step < 400; step += 12) {
      await page.getByLabel("Step", { exact: true }).fill(String(step));
      await page.evaluate("document.activeElement.blur()");
      await page.waitForTimeout(step === 160 ? 1500 : 150);
      const rgba = await pixelsOf(page, decoder);
      palette ??= quantize(rgba, 48);
      gif.writeFrame(applyPalette(rgba, palette), WALL.width, WALL.height, { palette, delay: 140 });
    }
  }
  gif.finish();
  writeFileSync("docs/images/wall.gif", gif.bytes());
}

/** Starts an example page, and takes its picture once `play` has played it a little. */
async function example(page: Page, name: string, play: () => Promise<void>): Promise<void> {
  const vite = spawn(process.execPath, ["node_modules/vite/bin/vite.js", "--port", "0"], {
    cwd: `examples/${name}`,
    env: { ...process.env, NO_COLOR: "1" },
  });
  try {
    let address: string | undefined;
    while (!address) address = /http:\S+/.exec(String(await once(vite.stdout, "data")))?.[0];
    await page.setViewportSize({ width: 960, height: 624 });
    await page.goto(address);
    await page.locator("canvas").waitFor();
    await play();
    await page.screenshot({ path: `docs/images/${name}.png` });
  } finally {
    vite.kill();
  }
}

function madeFit(): Experiment {
  const path = join(CACHE, "made.csv");
  mkdirSync(CACHE, { recursive: true });
  writeFileSync(path, madeTracks());
  return fitExperiment({ ...MODEL, name: "made", seed: 1 }, [path], {
    tell() {},
    warn: console.error,
  });
}

const runs = [
  await cachedRun("contest-1", variant("contest")),
  await cachedRun("atlas-1", variant("atlas")),
  await cachedRun(
    "evoflock-short",
    variant("evoflock", "seed=101", "ga.patience=null", "ga.generations=70", "test.matches=20"),
  ),
  await cachedRun("made", madeFit()),
];
await evaluator.close();

await withDashboard(
  runs.map(({ path }) => path),
  async (browser, address) => {
    const page = await browser.newPage({ viewport: { width: 1200, height: 1310 } });
    await page.goto(`${address}#/run/contest-1.flock`);
    await page.locator(".chart canvas").first().waitFor();
    await page.getByLabel("Step", { exact: true }).fill("300");
    await page.evaluate("document.activeElement.blur()");
    await page.waitForTimeout(1000);
    await page.screenshot({ path: "docs/images/dashboard.png" });

    await page.setViewportSize({ width: 1200, height: 800 });
    await page.goto(`${address}#/run/atlas-1.flock/atlas?step=300`);
    await page.locator(".wall canvas").waitFor();
    await page.waitForTimeout(1000);
    await page.screenshot({ path: "docs/images/atlas.png" });

    await page.setViewportSize({ width: 1200, height: 760 });
    await page.goto(`${address}#/run/evoflock-short.flock/replay?step=300`);
    await page.locator(".stage").waitFor();
    await page.waitForTimeout(2000);
    await page.screenshot({ path: "docs/images/space.png" });

    await page.setViewportSize({ width: 1366, height: 850 });
    await page.goto(`${address}#/run/made.flock/forecast?step=25`);
    await page.getByText("This forecast ends").waitFor();
    await page.screenshot({ path: "docs/images/forecast.png" });

    await page.goto(`${address}#/studio`);
    await page.locator(".stage").waitFor();
    await page.waitForTimeout(6000);
    await page.screenshot({ path: "docs/images/studio.png" });

    await wall(page, await browser.newPage(), `${address}#/run/contest-1.flock`);
    await example(page, "hawk", async () => {
      await page.locator("#begin").click();
      await page.mouse.move(480, 340);
      await page.locator("#left", { hasText: /^(2[0-6]|1?\d)$/ }).waitFor();
    });
    await example(page, "murmuration", async () => {
      await page.mouse.move(480, 290);
      await page.locator("#seconds", { hasText: /^[3-9]$/ }).waitFor();
    });
  },
);
