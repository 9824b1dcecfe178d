// Plays the example murmuration in a browser.

import { expect } from "vitest";
import { launchBrowser } from "./system/browser.ts";

const [WIDTH, HEIGHT] = [640, 420];

/**
 * Runs in the page, so that a busy machine cannot make it late. It may hold the pointer at a place, and gives the mean number of
 * pixels there that birds cover in the third and fourth seconds, when the flock first crosses the sky.
 */
function watch({ x, y, pointing }) {
  const [side, counts] = [28, []];
  window.covered = new Promise((resolve) => {
    const look = () => {
      const canvas = document.querySelector("canvas");
      const seconds = Number(document.getElementById("seconds").textContent);
      if (pointing)
        canvas.dispatchEvent(new PointerEvent("pointermove", { clientX: x, clientY: y }));
      const ctx = new OffscreenCanvas(side, side).getContext("2d");
      ctx.drawImage(canvas, side / 2 - x, side / 2 - y);
      const { data } = ctx.getImageData(0, 0, side, side);
      if (seconds >= 2) counts.push(data.filter((alpha, i) => i % 4 === 3 && alpha > 0).length);
      if (seconds < 4) requestAnimationFrame(look);
      else resolve(counts.reduce((a, b) => a + b) / counts.length);
    };
    // By then the example has asked for its first frame, so each look comes right after it has drawn.
    addEventListener("load", () => requestAnimationFrame(look));
  });
}

export async function playMurmuration(address) {
  const browser = await launchBrowser();
  try {
    const errors = [];
    const inTheMiddle = async (pointing) => {
      const page = await browser.newPage({ viewport: { width: WIDTH, height: HEIGHT } });
      page.on("pageerror", (error) => errors.push(error.message));
      page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
      await page.addInitScript(watch, { x: WIDTH / 2, y: HEIGHT / 2 - 25, pointing });
      await page.goto(`${address}?seed=1`);
      await page.getByText("3,000 starlings").waitFor();
      const covered = await page.evaluate(() => window.covered);
      await page.close();
      return covered;
    };
    const [free, parted] = [await inTheMiddle(false), await inTheMiddle(true)];
    expect(free).toBeGreaterThan(50);
    expect(parted).toBeLessThan(free / 4);
    expect(errors).toEqual([]);
  } finally {
    await browser.close();
  }
}
