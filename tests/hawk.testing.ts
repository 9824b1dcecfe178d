// Plays the example game in a browser. The page's clock moves only when the test moves it, so every machine plays the same game.

import { expect } from "vitest";
import { launchBrowser } from "./system/browser.ts";

/** Finds the orange hawk and the green field in a screenshot. The hawk's place is in shares of the field's width and height. */
async function look(page) {
  const png = await page.screenshot({ clip: await page.locator("canvas").boundingBox() });
  return page.evaluate(async (bytes) => {
    const image = await createImageBitmap(new Blob([new Uint8Array(bytes)]));
    const { width, height } = image;
    const ctx = new OffscreenCanvas(width, height).getContext("2d");
    ctx.drawImage(image, 0, 0);
    const { data } = ctx.getImageData(0, 0, width, height);
    let [left, top, right, bottom, sumX, sumY, count] = [width, height, 0, 0, 0, 0, 0];
    for (let i = 0; i < width * height; i++) {
      const [x, y] = [i % width, Math.floor(i / width)];
      const [red, green, blue] = [data[4 * i], data[4 * i + 1], data[4 * i + 2]];
      if (red > 200 && blue < 80) [sumX, sumY, count] = [sumX + x, sumY + y, count + 1];
      if (red > 100 || green < 70) continue;
      [left, right] = [Math.min(left, x), Math.max(right, x)];
      [top, bottom] = [Math.min(top, y), Math.max(bottom, y)];
    }
    return {
      x: (sumX / count - left) / (right - left),
      y: (sumY / count - top) / (bottom - top),
      shareOfScreen: ((right - left) * (bottom - top)) / (innerWidth * innerHeight),
    };
  }, Array.from(png));
}

export async function playHawk(address) {
  const browser = await launchBrowser();
  try {
    // This has the shape of a phone held upright. It is small because the drawing is done in software.
    const page = await browser.newPage({ viewport: { width: 312, height: 640 }, hasTouch: true });
    page.setDefaultTimeout(120_000);
    const errors = [];
    page.on("pageerror", (error) => errors.push(error.message));
    page.on(
      "console",
      (message) =>
        (message.type() === "error" || /Flockwork/.test(message.text())) &&
        errors.push(message.text()),
    );
    await page.clock.install({ time: 0 });
    await page.clock.pauseAt(3_600_000);
    await page.goto(address);

    const figure = async (id) => Number(await page.locator(id).textContent());
    const button = (name) => page.getByRole("button", { name, exact: true });
    const dialog = (name) => page.getByRole("dialog", { name });
    /** Plays one frame for each second. */
    const play = async (seconds) => {
      for (let i = 0; i < seconds; i++) await page.clock.fastForward(1000);
    };

    // The round waits for the player.
    await dialog("You are the hawk").waitFor();
    await play(2);
    expect(await figure("#left")).toBe(30);
    await page.keyboard.press("Enter");

    // The hawk is flown at the bottom edge, for longer than it takes to cross the field. Left alone, it comes away.
    await page.keyboard.down("ArrowDown");
    await play(8);
    await page.keyboard.up("ArrowDown");
    const atEdge = await look(page);
    expect(atEdge.shareOfScreen).toBeGreaterThan(0.8);
    expect(atEdge.y).toBeGreaterThan(0.8);
    await play(3);
    expect((await look(page)).y).toBeLessThan(0.8);

    // Each way to pause stops the clock.
    const left = await figure("#left");
    expect(left).toBeLessThan(21);
    const hideTab = () =>
      page.evaluate(() => {
        Object.defineProperty(document, "hidden", { value: true, configurable: true });
        document.dispatchEvent(new Event("visibilitychange"));
        delete document.hidden;
      });
    for (const [pause, resume] of [
      [() => button("Pause").tap(), () => button("Resume").click()],
      [() => page.keyboard.press("p"), () => page.keyboard.press("Escape")],
      [hideTab, () => page.keyboard.press("Space")],
    ]) {
      await pause();
      await dialog("The game is paused").waitFor();
      await play(1);
      expect(await figure("#left")).toBe(left);
      await resume();
      expect(await page.getByRole("dialog").count()).toBe(0);
    }

    // The hawk hunts to and fro until the round ends.
    for (let pass = 0; pass < 5; pass++) {
      await page.touchscreen.tap(156, pass % 2 ? 560 : 140);
      await play(4);
    }
    const caught = await figure("#caught");
    expect(caught).toBeGreaterThan(0);
    const result = await dialog(`You caught ${caught} of the hand-tuned prey`).textContent();
    expect(result).toContain(`Your best against the hand-tuned prey is ${caught}.`);
    expect(result).toContain("You have not hunted the evolved prey yet.");
    expect(result).toMatch(/more about swerving out of the hawk’s path. That urge is \d+ times/);

    await button("Switch to the evolved prey").tap();
    await play(1);
    expect(await page.getByRole("status").textContent()).toMatch(/^\d evolved prey caught$/);
    expect(await figure("#left")).toBeGreaterThan(27);
    expect(errors).toEqual([]);
  } finally {
    await browser.close();
  }
}
