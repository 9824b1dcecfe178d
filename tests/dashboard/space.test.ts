import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { beforeAll, describe, expect, test } from "vitest";
import { SMALL, sets } from "../cli.testing.ts";
import { stage } from "./stage.testing.ts";

const { path, json, text, page, serve, see, press, field, downloaded } = stage();
let address = "";
const visit = (view) => page.goto(`${address}#/run/deep.flock/${view}`);
const picture = () => page.locator(".stage").evaluate((canvas) => canvas.toDataURL());
const boid = () => page.getByRole("heading", { name: /^Boid/ }).textContent();

/** For each canvas, the number of its pixels that are clearly blue, below any caption. */
const bluePixels = (top = 0) =>
  page.locator("canvas").evaluateAll(
    (all, top) =>
      all.map((canvas) => {
        const { data } = canvas.getContext("2d").getImageData(0, top, canvas.width, canvas.height);
        return data.filter((blue, i) => i % 4 === 2 && blue > data[i - 2] + 50).length;
      }),
    top,
  );

/** Counts the instanced draws of WebGL, or takes WebGL away. */
const watchWebGL = (has) =>
  page.addInitScript((has) => {
    window.instancedDraws = 0;
    const { drawArraysInstanced } = WebGL2RenderingContext.prototype;
    WebGL2RenderingContext.prototype.drawArraysInstanced = function (...args) {
      window.instancedDraws++;
      drawArraysInstanced.apply(this, args);
    };
    const { getContext } = HTMLCanvasElement.prototype;
    HTMLCanvasElement.prototype.getContext = function (kind, options) {
      return kind === "2d" || has ? getContext.call(this, kind, options) : null;
    };
  }, has);
const usesWebGL = () => page.evaluate(() => window.instancedDraws > 0);

beforeAll(async () => {
  const flags = [...SMALL, "--seed", "1", "--generations", "2"];
  await json("evolve", "survival", ...flags, ...sets("world.depth=60"), "--out", "deep.flock");
  await json("evolve", ...flags, "--out", "flat.flock");
  address = await serve("view");
});

describe.each([
  ["with WebGL", true],
  ["without WebGL", false],
])("%s", (_, has) => {
  async function open(view) {
    await watchWebGL(has);
    const loaded = page.waitForResponse(/space\.js/);
    await visit(view);
    await loaded;
    await expect.poll(usesWebGL).toBe(has);
  }

  test("a run in space replays to its hash, and a drag or a key turns the view", async () => {
    await open("replay?step=40&trails=off");
    await see("✓ Matches the run’s hash");
    await expect.poll(async () => (await bluePixels(30))[0]).toBeGreaterThan(200);
    const first = await picture();
    await page.keyboard.press("d");
    await expect.poll(picture).not.toBe(first);
    const { x, y } = await page.locator(".stage").boundingBox();
    const second = await picture();
    await page.mouse.move(x + 300, y + 200);
    await page.mouse.down();
    await page.mouse.move(x + 380, y + 240);
    await page.mouse.up();
    await expect.poll(picture).not.toBe(second);
    const saved = [...(await downloaded("Save PNG"))];
    const differing = await page.locator(".stage").evaluate(async (canvas, bytes) => {
      const { width, height } = canvas;
      const copy = new OffscreenCanvas(width, height).getContext("2d");
      copy.drawImage(await createImageBitmap(new Blob([Uint8Array.from(bytes)])), 0, 0);
      const [a, b] = [copy, canvas.getContext("2d")].map(
        (ctx) => ctx.getImageData(0, 0, width, height).data,
      );
      return a.filter((byte, i) => byte !== b[i]).length;
    }, saved);
    expect(differing).toBe(0);
  });

  test("the wall of a generation shows the boids of every genome", async () => {
    await open("generation?step=20");
    await expect.poll(async () => Math.min(...(await bluePixels()))).toBeGreaterThan(20);
  });
});

test("a video of a match in space shows the boids", async () => {
  await visit("replay");
  await see("✓ Matches the run’s hash");
  await press("Save video");
  await expect.poll(async () => Number(await field("Step").inputValue())).toBeGreaterThan(10);
  const video = [...(await downloaded("Stop and save"))];
  // The dashboard's own policy lets it play no video.
  await page.goto("about:blank");
  const blue = await page.evaluate(async (bytes) => {
    const player = document.createElement("video");
    player.src = URL.createObjectURL(new Blob([Uint8Array.from(bytes)], { type: "video/webm" }));
    player.muted = true;
    await player.play();
    await new Promise((resolve) => player.addEventListener("ended", resolve));
    const { videoWidth: width, videoHeight: height } = player;
    const ctx = new OffscreenCanvas(width, height).getContext("2d");
    ctx.drawImage(player, 0, 0);
    const { data } = ctx.getImageData(0, 30, width, height);
    return data.filter((blue, i) => i % 4 === 2 && blue > data[i - 2] + 50).length;
  }, video);
  expect(blue).toBeGreaterThan(100);
});

test("a boid that is followed stays in the middle as the view turns, and a click there picks it", async () => {
  await visit("replay?step=30");
  await press("Follow");
  await press("Zoom in");
  await field("Step").fill("60");
  const followed = await boid();
  await field("Step").blur();
  for (const key of ["a", "a", "s", "Escape"]) await page.keyboard.press(key);
  const { x, y, width, height } = await page.locator(".stage").boundingBox();
  // The caption takes the first 24 pixels of the height.
  await page.mouse.click(x + width / 2, y + 12 + height / 2);
  expect(await boid()).toBe(followed);
  await page.getByRole("row", { name: "cohesion" }).waitFor();
});

test("only a world in space loads three.js, and only its report carries it", async () => {
  const asked = [];
  page.on("request", (request) => asked.push(request.url()));
  await page.goto(`${address}#/run/flat.flock/replay`);
  await see("✓ Matches the run’s hash");
  expect(asked.filter((url) => url.includes("space.js"))).toEqual([]);

  for (const run of ["flat", "deep"]) await text("report", `${run}.flock`, "--out", `${run}.html`);
  const carries = (run) => readFileSync(path(`${run}.html`), "utf8").includes("WebGLRenderer");
  expect(["flat", "deep"].map(carries)).toEqual([false, true]);
  await watchWebGL(true);
  await page.goto(`${pathToFileURL(path("deep.html"))}#/run/deep.flock/replay`);
  await see("✓ Matches the run’s hash");
  await expect.poll(usesWebGL).toBe(true);
});
