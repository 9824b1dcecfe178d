// Draws a flock as one instanced mesh.

import type { FlockView } from "flockwork/browser";
import {
  BufferGeometry,
  DoubleSide,
  InstancedMesh,
  MeshBasicMaterial,
  Object3D,
  Vector3,
} from "three";

/** A body and two raised wings, for a bird that flies along z with y upwards. */
const CORNERS = [
  [
    [0, 0, 0.7],
    [0.15, 0, -0.7],
    [-0.15, 0, -0.7],
  ],
  [
    [0, 0, 0.45],
    [0.95, 0.6, -0.3],
    [0, 0, -0.25],
  ],
  [
    [0, 0, 0.45],
    [-0.95, 0.6, -0.3],
    [0, 0, -0.25],
  ],
].flat();
const BEATS_A_SECOND = 3;

export class Starlings extends InstancedMesh {
  private readonly bird = new Object3D();

  constructor(private readonly flock: FlockView) {
    super(
      new BufferGeometry().setFromPoints(CORNERS.map((corner) => new Vector3(...corner))),
      new MeshBasicMaterial({ color: "#17131f", side: DoubleSide }),
      flock.count,
    );
    this.frustumCulled = false;
    // In Flockwork, y points down.
    this.bird.up.set(0, -1, 0);
  }

  pose(seconds: number): void {
    const { bird } = this;
    const { count, id, drawX, drawY, drawZ, vx, vy, vz } = this.flock;
    for (let i = 0; i < count; i++) {
      bird.position.set(drawX[i], drawY[i], drawZ[i]);
      bird.lookAt(drawX[i] + vx[i], drawY[i] + vy[i], drawZ[i] + vz[i]);
      // Only the tips of the wings have a height, so scaling it makes them beat.
      bird.scale.y = Math.sin(2 * Math.PI * BEATS_A_SECOND * seconds + id[i]);
      bird.updateMatrix();
      this.setMatrixAt(i, bird.matrix);
    }
    this.instanceMatrix.needsUpdate = true;
  }
}
