import type { Point } from "flockwork/browser";

const ARROWS: Record<string, Point> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};

/** Reads where the player wants to fly from the mouse, a finger or the arrow keys. */
export class Controls {
  private pointer: Point | null = null;
  private readonly held = new Set<string>();

  constructor(
    canvas: HTMLCanvasElement,
    private readonly toWorld: (onScreen: Point) => Point,
  ) {
    for (const kind of ["pointerdown", "pointermove"] as const)
      canvas.addEventListener(kind, ({ offsetX, offsetY }) => {
        this.pointer = { x: offsetX, y: offsetY };
      });
    addEventListener("keydown", ({ key }) => {
      if (!(key in ARROWS)) return;
      this.pointer = null;
      this.held.add(key);
    });
    addEventListener("keyup", ({ key }) => this.held.delete(key));
    addEventListener("blur", () => this.held.clear());
  }

  forgetPointer(): void {
    this.pointer = null;
  }

  /** Returns a direction in the world, which is (0, 0) if the player is not steering. */
  direction(from: Point): Point {
    if (this.pointer && this.held.size === 0) return between(from, this.toWorld(this.pointer));
    let [x, y] = [0, 0];
    for (const key of this.held) [x, y] = [x + ARROWS[key].x, y + ARROWS[key].y];
    // The arrows point along the screen, where the field may be drawn on its side.
    return between(this.toWorld({ x: 0, y: 0 }), this.toWorld({ x, y }));
  }
}

const between = (from: Point, to: Point): Point => ({ x: to.x - from.x, y: to.y - from.y });
