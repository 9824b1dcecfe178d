// The rules of the game. scene.ts draws the field, page.ts writes the words, and pilot.ts flies the hawk.

import { createWorld } from "flockwork/browser";
import { Application } from "pixi.js";
import game from "../game.json" with { type: "json" };
import { Controls } from "./controls.ts";
import { element, type Scores, type Screen, showScreen, writeResult, writeRound } from "./page.ts";
import { Pilot } from "./pilot.ts";
import { otherPrey, PREY, type Prey } from "./prey.ts";
import { Scene } from "./scene.ts";

const ROUND_SECONDS = 30;
/** A frame plays at most this many seconds, so a browser that stalls does not use up the round. */
const LONGEST_FRAME = 1;

const world = createWorld({ experiment: game.experiment, seed: Date.now() });
const app = new Application();
await app.init({
  resizeTo: element("sky"),
  background: "#101c24",
  antialias: true,
  autoDensity: true,
  resolution: devicePixelRatio,
});
element("sky").append(app.canvas);
const scene = new Scene(app, world);
const controls = new Controls(app.canvas, (point) => scene.toWorld(point));
const pilot = new Pilot(world, controls);

let screen: Screen = "start";
let prey: Prey = "hand-tuned";
let caught = 0;
let secondsLeft = ROUND_SECONDS;
const scores: Scores = { "hand-tuned": [], evolved: [] };

function show(next: Screen): void {
  screen = next;
  controls.forgetPointer();
  showScreen(screen);
}

function startRound(chosen: Prey): void {
  prey = chosen;
  caught = 0;
  secondsLeft = ROUND_SECONDS;
  world.setGenes("blue", PREY[prey]);
  show("playing");
}

function endRound(): void {
  scores[prey].push(caught);
  pilot.letGo();
  writeResult(prey, scores);
  show("result");
}

function togglePause(): void {
  if (screen === "playing") show("paused");
  else if (screen === "paused") show("playing");
}

/** Outside a round, the hawk hunts by itself behind the dialog. */
function advance(seconds: number): void {
  if (screen === "playing") pilot.fly(seconds);
  world.update(seconds);
  if (screen !== "playing") return;
  secondsLeft = Math.max(0, secondsLeft - seconds);
  if (secondsLeft === 0) endRound();
}

element("begin").addEventListener("click", () => startRound("hand-tuned"));
element("begin-evolved").addEventListener("click", () => startRound("evolved"));
element("again").addEventListener("click", () => startRound(prey));
element("switch").addEventListener("click", () => startRound(otherPrey(prey)));
element("pause").addEventListener("click", togglePause);
element("resume").addEventListener("click", togglePause);
addEventListener("keydown", ({ key, repeat }) => {
  if (!repeat && ["p", "P", "Escape"].includes(key)) togglePause();
});
document.addEventListener("visibilitychange", () => {
  if (document.hidden && screen === "playing") show("paused");
});

world.on("caught", ({ x, y }) => {
  if (screen === "playing") caught++;
  scene.burst(x, y);
  // A new bird flies in at the far edge, so the flock keeps its size.
  const fromLeft = x > world.width / 2;
  world.spawn("blue", {
    x: fromLeft ? 0 : world.width,
    y: world.height / 2,
    vx: fromLeft ? 15 : -15,
  });
});

app.ticker.add(({ elapsedMS }) => {
  const seconds = screen === "paused" ? 0 : Math.min(elapsedMS / 1000, LONGEST_FRAME);
  // A long frame is played one step at a time, so the hawk turns as well on a slow device.
  for (let rest = seconds; rest > 0; rest -= world.dt) advance(Math.min(rest, world.dt));
  writeRound(prey, caught, secondsLeft);
  scene.draw(seconds, prey === "evolved");
});
show("start");
