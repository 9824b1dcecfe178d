// Plays the example game in a browser.

import { expect } from "vitest";
import { launchBrowser } from "./system/browser.ts";

export async function playHawk(address) {
  const browser = await launchBrowser();
  try {
    const page = await browser.newPage({ viewport: { width: 640, height: 460 } });
    const errors = [];
    page.on("pageerror", (error) => errors.push(error.message));
    page.on(
      "console",
      (message) =>
        (message.type() === "error" || /Flockwork/.test(message.text())) &&
        errors.push(message.text()),
    );
    await page.goto(address);
    const { x, y, width, height } = await page.locator("canvas").boundingBox();
    const figure = async (id) => Number(await page.locator(id).textContent());
    // To and fro across the field, until the hawk has caught something and the clock has run.
    let pass = 0;
    const hunt = async () => {
      await page.mouse.move(
        x + width * (pass++ % 8 < 4 ? 0.2 : 0.8),
        y + height * (0.3 + 0.2 * (pass % 3)),
      );
      return (await figure("#caught")) > 0 && (await figure("#left")) < 28;
    };
    await expect.poll(hunt, { timeout: 120_000, interval: 500 }).toBe(true);
    await page.keyboard.press("Space");
    expect(await page.getByLabel("evolved").isChecked()).toBe(true);
    await expect.poll(() => figure("#left"), { interval: 20 }).toBeGreaterThan(27);
    expect(errors).toEqual([]);
  } finally {
    await browser.close();
  }
}
