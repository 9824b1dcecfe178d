// Draws instances with three.js. This is built as a separate script, which only a three-dimensional world loads.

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
import { BIRD, hazeOf, type Instance, OPACITY, type Renderer } from "./instances.ts";
import type { Projection } from "./projection.ts";
import { plus, UP } from "./vector.ts";

/** Any number of instances of one mesh, which are drawn with a single draw call. */
class InstanceBatch {
  private mesh?: InstancedMesh;

  constructor(
    private readonly scene: Scene,
    private readonly shape: BufferGeometry,
    private readonly material: MeshLambertMaterial,
  ) {}

  show(instances: Instance[]): void {
    if (!this.mesh || this.mesh.instanceMatrix.count < instances.length) {
      this.mesh?.removeFromParent().dispose();
      this.mesh = new InstancedMesh(this.shape, this.material, 2 * instances.length + 1);
      this.mesh.frustumCulled = false;
      this.scene.add(this.mesh);
    }
    const { mesh } = this;
    const [matrix, tint] = [new Matrix4(), new Color()];
    for (const [i, { place, axes, colour }] of instances.entries()) {
      mesh.setMatrixAt(
        i,
        matrix.fromArray([...axes[0], 0, ...axes[1], 0, ...axes[2], 0, ...place, 1]),
      );
      mesh.setColorAt(i, colour === instances[i - 1]?.colour ? tint : tint.set(colour));
    }
    mesh.count = instances.length;
    mesh.visible = instances.length > 0;
    mesh.instanceMatrix.needsUpdate = true;
    if (mesh.instanceColor) mesh.instanceColor.needsUpdate = true;
  }
}

function cameraOf(projection: Projection): PerspectiveCamera {
  const { eye, forward, width, height, focal, nearest, distance, extent } = projection;
  const degrees = (2 * Math.atan(height / 2 / focal) * 180) / Math.PI;
  const camera = new PerspectiveCamera(degrees, width / height, nearest, distance + 4 * extent);
  camera.up.fromArray(UP);
  camera.position.fromArray(eye);
  camera.lookAt(new Vector3(...plus(eye, forward, distance)));
  return camera;
}

/**
 * Returns null in a browser without WebGL 2. A page may have only a few WebGL contexts, so one renderer draws all of
 * its pictures in turn, and each is copied to its own 2D canvas.
 */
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
  const batches = {
    birds: new InstanceBatch(
      scene,
      new BufferGeometry().setFromPoints(BIRD.flat().map((corner) => new Vector3(...corner))),
      new MeshLambertMaterial({ side: DoubleSide, flatShading: true }),
    ),
    balls: new InstanceBatch(scene, new SphereGeometry(1, 28, 18), clear),
    boxes: new InstanceBatch(scene, new BoxGeometry(2, 2, 2), clear),
  };
  return (ctx, projection, instances) => {
    const [width, height] = [projection.width, projection.height].map((side) =>
      Math.ceil(side * devicePixelRatio),
    );
    if (canvas.width !== width || canvas.height !== height) renderer.setSize(width, height, false);
    for (const kind of ["birds", "balls", "boxes"] as const) batches[kind].show(instances[kind]);
    scene.fog = new Fog(instances.haze, ...hazeOf(projection));
    // The sun stands over the viewer's left shoulder, wherever the camera is.
    sun.position.fromArray(plus(plus(UP, projection.forward, -0.7), projection.right, -0.5));
    renderer.render(scene, cameraOf(projection));
    ctx.drawImage(canvas, projection.left, projection.top, projection.width, projection.height);
  };
}
