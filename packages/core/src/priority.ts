import type { Flock } from "./flock.ts";

/**
 * Weighted priority allocation (Rustamani et al., Algorithm 9): forces are added in order until
 * their sum passes the cap, and the rest are not heard.
 */
export class Priority {
  private readonly x: Float32Array;
  private readonly y: Float32Array;

  constructor(private readonly flock: Flock) {
    this.x = new Float32Array(flock.config.size);
    this.y = new Float32Array(flock.config.size);
  }

  begin(): void {
    this.x.fill(0);
    this.y.fill(0);
  }

  /** Call after each force. It takes that force back from the boids that had no room left. */
  allot(from: number, to: number): void {
    const { x, y } = this;
    const { ax, ay, config } = this.flock;
    const cap = config.maxForce ?? Number.POSITIVE_INFINITY;
    for (let i = from; i < to; i++) {
      if (x[i] * x[i] + y[i] * y[i] > cap * cap) {
        ax[i] = x[i];
        ay[i] = y[i];
      } else {
        x[i] = ax[i];
        y[i] = ay[i];
      }
    }
  }
}
