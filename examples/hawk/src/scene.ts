import type { FlockView, FlockWorld, Point } from "flockwork/browser";
import { type Application, Container, Graphics } from "pixi.js";
import { BIRD, FEATHER, meadow, trees } from "./art.ts";

const TINTS = { handTuned: 0xfff6e0, evolved: 0x9fe3ff, hawk: 0xf0913a };
const FEATHERS = { count: 9, seconds: 0.9, speed: 9 };

/** One flock's birds, each over its shadow. */
class Birds {
  private readonly all: { bird: Graphics; shadow: Graphics }[] = [];

  constructor(
    private readonly flock: FlockView,
    private readonly size: number,
    private readonly shadows: Container,
    private readonly sky: Container,
  ) {}

  draw(time: number, tint: number): void {
    const { count, id, drawX, drawY, vx, vy } = this.flock;
    const { all, size } = this;
    while (all.length < count)
      all.push({
        bird: this.sky.addChild(new Graphics(BIRD)),
        shadow: this.shadows.addChild(new Graphics({ context: BIRD, tint: "black", alpha: 0.2 })),
      });
    for (const [row, { bird, shadow }] of all.entries()) {
      bird.visible = shadow.visible = row < count;
      if (row >= count) continue;
      // A bird's row changes when another is caught, so the phase of its wingbeat comes from its id.
      const span = 0.8 + 0.2 * Math.sin((16 * time) / size + id[row]);
      bird.tint = tint;
      bird.position.set(drawX[row], drawY[row]);
      shadow.position.set(drawX[row] + 0.7 * size, drawY[row] + size);
      for (const shape of [bird, shadow]) {
        shape.rotation = Math.atan2(vy[row], vx[row]);
        shape.scale.set(size, size * span);
      }
    }
  }
}

/** Draws the field. Everything is in the world's units, inside one container that is scaled to the screen. */
export class Scene {
  private readonly root = new Container();
  private readonly feathers = new Container();
  private readonly prey: Birds;
  private readonly hawk: Birds;
  private time = 0;

  constructor(
    private readonly app: Application,
    private readonly world: FlockWorld,
  ) {
    const [shadows, low, high] = [new Container(), new Container(), new Container()];
    this.prey = new Birds(world.blue, 1.15, shadows, low);
    this.hawk = new Birds(world.predators as FlockView, 3, shadows, high);
    app.stage
      .addChild(this.root)
      .addChild(meadow(world), shadows, trees(world), low, this.feathers, high);
  }

  toWorld(onScreen: Point): Point {
    return this.root.toLocal(onScreen);
  }

  burst(x: number, y: number): void {
    for (let i = 0; i < FEATHERS.count; i++)
      this.feathers.addChild(
        new Graphics({ context: FEATHER, x, y, rotation: 2 * Math.PI * Math.random() }),
      );
  }

  draw(seconds: number, evolved: boolean): void {
    this.fit();
    this.time += seconds;
    this.prey.draw(this.time, evolved ? TINTS.evolved : TINTS.handTuned);
    this.hawk.draw(this.time, TINTS.hawk);
    for (const feather of [...this.feathers.children]) {
      const drift = FEATHERS.speed * seconds * feather.alpha;
      feather.x += drift * Math.cos(feather.rotation);
      feather.y += drift * Math.sin(feather.rotation);
      feather.alpha -= seconds / FEATHERS.seconds;
      if (feather.alpha <= 0) feather.destroy();
    }
  }

  /**
   * Scales the drawing to the screen, and turns it on its side if the screen is upright. The world itself keeps the
   * size that the flock was evolved in.
   */
  private fit(): void {
    const { root, world } = this;
    const { width, height } = this.app.screen;
    const upright = height > width;
    root.scale.set((upright ? world.fit(height, width) : world.fit(width, height)).scale);
    root.angle = upright ? 90 : 0;
    root.pivot.set(world.width / 2, world.height / 2);
    root.position.set(width / 2, height / 2);
  }
}
