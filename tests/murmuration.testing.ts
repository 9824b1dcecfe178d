// Plays the example murmuration in a browser.

import { expect } from "vitest";
import { launchBrowser } from "./system/browser.ts";

const [WIDTH, HEIGHT] = [640, 420];

/** Adds to the page a count of the dark pixels within some distance of a point, which it reads right after a frame is drawn. */
function countBirds() {
  window.birdsNear = (x, y, radius) =>
    new Promise((resolve) =>
      requestAnimationFrame(() => {
        const side = Math.round(radius * Math.SQRT2);
        const ctx = new OffscreenCanvas(side, side).getContext("2d");
        ctx.drawImage(document.querySelector("canvas"), side / 2 - x, side / 2 - y);
        resolve(
          ctx.getImageData(0, 0, side, side).data.filter((alpha, i) => i % 4 === 3 && alpha > 0)
            .length,
        );
      }),
    );
}

export async function playMurmuration(address) {
  const browser = await launchBrowser();
  try {
    const errors = [];
    /** The birds in the middle of the sky, summed over the seconds in which the flock first crosses it. */
    const inTheMiddle = async (pointing) => {
      const page = await browser.newPage({ viewport: { width: WIDTH, height: HEIGHT } });
      page.on("pageerror", (error) => errors.push(error.message));
      page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
      await page.addInitScript(countBirds);
      await page.goto(`${address}?seed=1`);
      await page.getByText("3,000 starlings").waitFor();
      if (pointing) await page.mouse.move(WIDTH / 2, HEIGHT / 2 - 25);
      const counts = await page.evaluate(
        async ([x, y]) => {
          const all = [];
          while (Number(document.getElementById("seconds").textContent) < 4) {
            const count = await window.birdsNear(x, y, 20);
            if (Number(document.getElementById("seconds").textContent) >= 2) all.push(count);
          }
          return all;
        },
        [WIDTH / 2, HEIGHT / 2 - 25],
      );
      await page.close();
      return counts.reduce((a, b) => a + b) / counts.length;
    };
    const [free, parted] = [await inTheMiddle(false), await inTheMiddle(true)];
    expect(free).toBeGreaterThan(50);
    expect(parted).toBeLessThan(free / 4);
    expect(errors).toEqual([]);
  } finally {
    await browser.close();
  }
}
