import type { FlockView, FlockWorld, Point } from "flockwork/browser";

const SPEED = 27;
/** In radians a second. A hawk that could turn on the spot would leave its prey nothing to outwit. */
const TURN = 3;
const ARROWS: Record<string, Point> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};

/** Turns the hawk towards the pointer, or the way of the arrow keys. */
export class Pilot {
  flying = false;
  private target: Point | null = null;
  private heading: number | null = null;
  private readonly held = new Set<string>();
  private readonly hawk: FlockView;

  constructor(
    world: FlockWorld,
    canvas: HTMLCanvasElement,
    toWorld: (x: number, y: number) => Point,
  ) {
    this.hawk = world.predators as FlockView;
    for (const kind of ["pointerdown", "pointermove"] as const)
      canvas.addEventListener(kind, ({ offsetX, offsetY }) => {
        this.flying = true;
        this.target = toWorld(offsetX, offsetY);
      });
    addEventListener("keydown", (event) => {
      if (!(event.key in ARROWS)) return;
      event.preventDefault();
      this.flying = true;
      this.target = null;
      this.held.add(event.key);
    });
    addEventListener("keyup", ({ key }) => this.held.delete(key));
    addEventListener("blur", () => this.held.clear());
  }

  velocity(seconds: number): Point {
    const { hawk, target } = this;
    let [x, y] = target ? [target.x - hawk.x[0], target.y - hawk.y[0]] : [0, 0];
    for (const key of this.held) [x, y] = [x + ARROWS[key].x, y + ARROWS[key].y];
    const heading = this.heading ?? Math.atan2(hawk.vy[0], hawk.vx[0]);
    const wanted = x === 0 && y === 0 ? heading : Math.atan2(y, x);
    const turn = Math.atan2(Math.sin(wanted - heading), Math.cos(wanted - heading));
    this.heading = heading + Math.sign(turn) * Math.min(Math.abs(turn), TURN * seconds);
    return { x: SPEED * Math.cos(this.heading), y: SPEED * Math.sin(this.heading) };
  }
}
