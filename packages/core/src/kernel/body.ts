import type { Flock } from "../flock.ts";
import type { WorldConfig } from "../scenario.ts";
import type { Kernel } from "./kernel.ts";

/** The constants by which the kernel moves and tires a flock. */
export class Body {
  /** In the order of `Body` in assembly/layout.ts, which says what they are. */
  readonly constants;
  readonly request: number;

  constructor(
    kernel: Kernel,
    readonly flock: Flock,
    { dt, width, height, edges, turn }: WorldConfig,
  ) {
    const { maxForce, mass, speed, health } = flock.config;
    this.constants = {
      dt,
      kick: dt / mass,
      maxForce: maxForce ?? Number.POSITIVE_INFINITY,
      minSpeed: speed.min,
      width,
      height,
      margin: turn.margin,
      pushRate: edges === "turn" && turn.margin > 0 ? turn.push / Math.max(turn.margin, 1e-6) : 0,
      maxHealth: health.max,
      drain: health.drain * dt,
      collisionDrain: health.collisionDrain * dt,
      collisionDistance: health.collisionDistance,
    };
    const columns = [flock.x.byteOffset, flock.x.byteLength, flock.neighbours.gap.byteOffset];
    this.request = kernel.request(columns, Object.values(this.constants));
  }
}
