import type { FlockView, FlockWorld } from "flockwork/browser";
import type { Controls } from "./controls.ts";

const SPEED = 27;
/** The hawk's fastest turn, in radians a second. If it could turn on the spot, the prey could never dodge it. */
const TURN = 3;
/** The hawk turns back at this distance from an edge, and fast enough to do so in that space. */
const MARGIN = 3;
const EDGE_TURN = SPEED / MARGIN;

/** Flies the hawk the way that the player asks, and keeps it off the edges. */
export class Pilot {
  private heading = 0;
  private lastStep = -1;
  private turningBack = false;
  private readonly hawk: FlockView;

  constructor(
    private readonly world: FlockWorld,
    private readonly controls: Controls,
  ) {
    this.hawk = world.predators as FlockView;
  }

  /** Lets the hawk hunt by itself again. */
  letGo(): void {
    this.world.steerPredator(0, null);
    this.turningBack = false;
  }

  fly(seconds: number): void {
    const { width, height, steps } = this.world;
    const [x, y] = [this.hawk.x[0], this.hawk.y[0]];
    // Steering replaces the hawk's velocity in every step. To keep what a tree or an edge did to that
    // velocity, each turn starts from the way that the hawk really flew.
    if (steps !== this.lastStep) this.heading = Math.atan2(this.hawk.vy[0], this.hawk.vx[0]);
    this.lastStep = steps;
    // An edge cannot turn a hawk that flies straight at it, so the pilot turns it back.
    if (Math.min(x, y, width - x, height - y) < MARGIN) this.turningBack = true;
    const way = this.turningBack
      ? { x: width / 2 - x, y: height / 2 - y }
      : this.controls.direction({ x, y });
    const wanted = way.x === 0 && way.y === 0 ? this.heading : Math.atan2(way.y, way.x);
    const turn = Math.atan2(Math.sin(wanted - this.heading), Math.cos(wanted - this.heading));
    const most = (this.turningBack ? EDGE_TURN : TURN) * seconds;
    this.heading += Math.sign(turn) * Math.min(Math.abs(turn), most);
    // The player steers again once the hawk faces the middle of the field.
    if (Math.abs(turn) <= most) this.turningBack = false;
    this.world.steerPredator(0, {
      x: SPEED * Math.cos(this.heading),
      y: SPEED * Math.sin(this.heading),
    });
  }
}
