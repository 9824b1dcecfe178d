// The rules of the game. scene.ts draws it, and pilot.ts turns the player's input into the hawk's velocity.

import { createWorld } from "flockwork/browser";
import { Application } from "pixi.js";
import game from "../game.json" with { type: "json" };
import { Pilot } from "./pilot.ts";
import { Scene } from "./scene.ts";

const ROUND_SECONDS = 30;
const PREY = { "hand-tuned": { genes: {} }, evolved: game.blue };
type Prey = keyof typeof PREY;

const element = (id: string): HTMLElement => document.getElementById(id) as HTMLElement;
const choices = [...document.querySelectorAll<HTMLInputElement>("[name=prey]")];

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
const pilot = new Pilot(world, app.canvas, (x, y) => scene.toWorld(x, y));

let prey: Prey = "hand-tuned";
let caught = 0;
/** The step at which the round ends. Until the player takes over, the hawk hunts by itself. */
let end: number | null = null;
const best: Partial<Record<Prey, number>> = {};

function startRound(): void {
  caught = 0;
  end = world.steps + Math.round(ROUND_SECONDS / world.dt);
}

function choose(chosen: Prey): void {
  prey = chosen;
  world.setGenes("blue", PREY[prey]);
  for (const choice of choices) choice.checked = choice.value === prey;
  if (end !== null) startRound();
}

for (const choice of choices) choice.addEventListener("change", () => choose(choice.value as Prey));
addEventListener("keydown", (event) => {
  if (event.key !== " " || event.repeat) return;
  event.preventDefault();
  choose(prey === "evolved" ? "hand-tuned" : "evolved");
});
choose(prey);

world.on("caught", ({ x, y }) => {
  if (end !== null) caught++;
  scene.burst(x, y);
  // Another flies in at the far edge, so the flock keeps its size.
  const fromLeft = x > world.width / 2;
  world.spawn("blue", {
    x: fromLeft ? 0 : world.width,
    y: world.height / 2,
    vx: fromLeft ? 15 : -15,
  });
});

app.ticker.add(({ elapsedMS }) => {
  const seconds = elapsedMS / 1000;
  if (pilot.flying) {
    if (end === null) startRound();
    world.steerPredator(0, pilot.velocity(seconds));
  }
  world.update(seconds);
  if (end !== null && world.steps >= end) {
    best[prey] = Math.max(best[prey] ?? 0, caught);
    const records = Object.entries(best).map(([name, score]) => `${score} of the ${name}`);
    element("news").textContent =
      `You caught ${caught}. Your best is ${records.join(", and ")}. Space switches the prey.`;
    startRound();
  }
  element("caught").textContent = String(caught);
  element("left").textContent = String(
    end === null ? ROUND_SECONDS : Math.ceil((end - world.steps) * world.dt),
  );
  scene.draw(seconds, prey === "evolved");
});
