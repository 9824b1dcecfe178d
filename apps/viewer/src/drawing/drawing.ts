import type { Palette } from "../browser/theme.ts";
import type { Snapshot } from "../matches/snapshot.ts";

/**
 * A snapshot with the canvas context to draw it on. In two dimensions the context is scaled to the world's units. In
 * three it is in pixels.
 */
export interface Drawing extends Snapshot {
  ctx: CanvasRenderingContext2D;
  palette: Palette;
  /** The length of one screen pixel, in the context's units. */
  pixel: number;
  /** Where a place is drawn, or null if it is out of sight. */
  shown(place: number[]): number[] | null;
}

export function flockPaint({ palette, flocks }: Drawing, flock: number): string {
  return palette[flocks[flock].colour];
}

/** Sizes a canvas to the screen's resolution, and returns a context that draws on it in CSS pixels. */
export function contextOf(
  canvas: HTMLCanvasElement,
  width: number,
  height: number,
): CanvasRenderingContext2D {
  // Rounding up would leave a last row of pixels that nothing paints over.
  const [across, down] = [width, height].map((length) => Math.floor(length * devicePixelRatio));
  if (canvas.width !== across || canvas.height !== down)
    Object.assign(canvas, { width: across, height: down });
  const ctx = canvas.getContext("2d", { alpha: false }) as CanvasRenderingContext2D;
  ctx.setTransform(devicePixelRatio, 0, 0, devicePixelRatio, 0, 0);
  return ctx;
}
