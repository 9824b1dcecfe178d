// Flies the evolved flock, and keeps its goal under the pointer. The force `part` in murmuration.yaml does the rest.

import { createWorld } from "flockwork/browser";
import { Fog, PerspectiveCamera, Raycaster, Scene, Vector2, Vector3, WebGLRenderer } from "three";
import game from "../game.json" with { type: "json" };
import { Starlings } from "./starlings.ts";

/** murmuration.yaml uses the same two points, so change them in both files. */
const [EYE, ROOST] = [new Vector3(150, 130, -130), new Vector3(150, 80, 100)];
/** Where the goal waits while nobody points: straight above the eye, where no bird flies. */
const AWAY = { x: EYE.x, y: -1000, z: EYE.z };

const element = (id: string): HTMLElement => document.getElementById(id) as HTMLElement;
const canvas = document.querySelector("canvas") as HTMLCanvasElement;
const context = canvas.getContext("webgl2", { antialias: true });

function fly(context: WebGL2RenderingContext): void {
  const seed = Number(new URLSearchParams(location.search).get("seed")) || Date.now();
  const world = createWorld({ ...game, seed, longestFrame: 0.2 });
  const starlings = new Starlings(world.blue);
  const scene = new Scene().add(starlings);
  scene.fog = new Fog("#c9a3b0", 170, 520);
  const camera = new PerspectiveCamera();
  camera.up.set(0, -1, 0);
  camera.position.copy(EYE);
  camera.lookAt(ROOST.x, ROOST.y + 8, ROOST.z);
  const renderer = new WebGLRenderer({ canvas, context, alpha: true });

  const resize = (): void => {
    camera.aspect = innerWidth / innerHeight;
    camera.fov = Math.max(30, 42 / camera.aspect);
    camera.updateProjectionMatrix();
    renderer.setDrawingBufferSize(innerWidth, innerHeight, Math.min(2, devicePixelRatio));
  };
  addEventListener("resize", resize);
  resize();

  const point = ({ clientX, clientY }: PointerEvent): void => {
    const caster = new Raycaster();
    caster.setFromCamera(
      new Vector2((2 * clientX) / innerWidth - 1, 1 - (2 * clientY) / innerHeight),
      camera,
    );
    const { x, y, z } = caster.ray.at(EYE.distanceTo(ROOST), new Vector3());
    world.setGoal({ x, y, z });
  };
  canvas.addEventListener("pointerdown", point);
  canvas.addEventListener("pointermove", point);
  canvas.addEventListener("pointerleave", () => world.setGoal(AWAY));
  world.setGoal(AWAY);

  let last = performance.now();
  element("birds").textContent = world.blue.count.toLocaleString("en");
  renderer.setAnimationLoop((now) => {
    world.update((now - last) / 1000);
    last = now;
    starlings.pose(now / 1000);
    renderer.render(scene, camera);
    element("seconds").textContent = String(Math.floor(world.steps * world.dt));
  });
}

if (context) fly(context);
else
  element("news").textContent =
    "This page needs WebGL 2, which is missing or switched off in this browser.";
