// Draws bodies with three.js. It is built as a script of its own, so that only a world in space loads it.

import {
  BoxGeometry,
  BufferGeometry,
  Color,
  DirectionalLight,
  DoubleSide,
  Fog,
  HemisphereLight,
  InstancedMesh,
  Matrix4,
  MeshLambertMaterial,
  PerspectiveCamera,
  Scene,
  SphereGeometry,
  Vector3,
  WebGLRenderer,
} from "three";
import { BIRD, type Body, hazeOf, OPACITY, type Renderer } from "./bodies.ts";
import type { Lens } from "./lens.ts";
import { plus, UP } from "./vector.ts";

/** Any number of bodies of one shape, which take a single call to draw. */
class Crowd {
  private mesh?: InstancedMesh;

  constructor(
    private readonly scene: Scene,
    private readonly shape: BufferGeometry,
    private readonly material: MeshLambertMaterial,
  ) {}

  show(bodies: Body[]): void {
    if (!this.mesh || this.mesh.instanceMatrix.count < bodies.length) {
      this.mesh?.removeFromParent().dispose();
      this.mesh = new InstancedMesh(this.shape, this.material, 2 * bodies.length + 1);
      this.mesh.frustumCulled = false;
      this.scene.add(this.mesh);
    }
    const { mesh } = this;
    const [matrix, tint] = [new Matrix4(), new Color()];
    for (const [i, { place, axes, colour }] of bodies.entries()) {
      mesh.setMatrixAt(
        i,
        matrix.fromArray([...axes[0], 0, ...axes[1], 0, ...axes[2], 0, ...place, 1]),
      );
      mesh.setColorAt(i, colour === bodies[i - 1]?.colour ? tint : tint.set(colour));
    }
    mesh.count = bodies.length;
    mesh.visible = bodies.length > 0;
    mesh.instanceMatrix.needsUpdate = true;
    if (mesh.instanceColor) mesh.instanceColor.needsUpdate = true;
  }
}

function cameraOf(lens: Lens): PerspectiveCamera {
  const { eye, forward, width, height, focal, nearest, distance, extent } = lens;
  const degrees = (2 * Math.atan(height / 2 / focal) * 180) / Math.PI;
  const camera = new PerspectiveCamera(degrees, width / height, nearest, distance + 4 * extent);
  camera.up.fromArray(UP);
  camera.position.fromArray(eye);
  camera.lookAt(new Vector3(...plus(eye, forward, distance)));
  return camera;
}

/** Null in a browser without WebGL 2. A page may have only a few contexts, so one renderer serves all its pictures in turn. */
export function webglRenderer(): Renderer | null {
  const canvas = document.createElement("canvas");
  const context = canvas.getContext("webgl2", { alpha: true, antialias: true });
  if (!context) return null;
  const renderer = new WebGLRenderer({ canvas, context, alpha: true });
  const scene = new Scene();
  const [sky, sun] = [
    new HemisphereLight(0xffffff, 0x505050, 1.9),
    new DirectionalLight(0xffffff, 1.6),
  ];
  sky.position.fromArray(UP);
  scene.add(sky, sun);
  const clear = new MeshLambertMaterial({ transparent: true, opacity: OPACITY, depthWrite: false });
  const crowds = {
    birds: new Crowd(
      scene,
      new BufferGeometry().setFromPoints(BIRD.flat().map((corner) => new Vector3(...corner))),
      new MeshLambertMaterial({ side: DoubleSide, flatShading: true }),
    ),
    balls: new Crowd(scene, new SphereGeometry(1, 28, 18), clear),
    boxes: new Crowd(scene, new BoxGeometry(2, 2, 2), clear),
  };
  return (ctx, lens, bodies) => {
    const [width, height] = [lens.width, lens.height].map((side) =>
      Math.ceil(side * devicePixelRatio),
    );
    if (canvas.width !== width || canvas.height !== height) renderer.setSize(width, height, false);
    for (const kind of ["birds", "balls", "boxes"] as const) crowds[kind].show(bodies[kind]);
    scene.fog = new Fog(bodies.haze, ...hazeOf(lens));
    // The sun stands over the viewer's left shoulder, wherever the camera is.
    sun.position.fromArray(plus(plus(UP, lens.forward, -0.7), lens.right, -0.5));
    renderer.render(scene, cameraOf(lens));
    ctx.drawImage(canvas, lens.left, lens.top, lens.width, lens.height);
  };
}
