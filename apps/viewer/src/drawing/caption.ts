// Draws the flocks' names above a match, each in its colour. They go on the canvas so that a saved picture has them.

import { clamp } from "@flockwork/core";
import type { Colour, Palette } from "../browser/theme.ts";
import { shortName } from "../flocks/labels.ts";
import type { Replay } from "../matches/replay.ts";
import type { Pane } from "./layout.ts";

const FONT = "13px Inter, system-ui, sans-serif";
/** In pixels: a line of names, the room under the last line, and the gap between two names. */
const [LINE, BELOW, GAP] = [16, 8, 14];

const pen = new OffscreenCanvas(1, 1).getContext("2d") as OffscreenCanvasRenderingContext2D;
pen.font = `600 ${FONT}`;

interface CaptionName {
  text: string;
  colour: Colour;
  line: number;
  start: number;
  end: number;
}

/** The names, broken into lines of some width. */
function wordsOf({ flocks }: Replay, width: number): CaptionName[] {
  let [line, start] = [0, 0];
  return flocks.map((flock) => {
    const text = `➤ ${shortName(flock)}`;
    const length = Math.min(width, pen.measureText(text).width);
    if (start > 0 && start + length > width) [line, start] = [line + 1, 0];
    const word = { text, colour: flock.colour, line, start, end: start + length };
    start = word.end + GAP;
    return word;
  });
}

/** The height in pixels of the tallest caption among some matches. */
export function captionHeight(replays: Replay[], width: number): number {
  const lines = replays.flatMap((replay) => wordsOf(replay, width).map(({ line }) => line));
  return BELOW + LINE * (1 + Math.max(...lines));
}

/**
 * Draws the names, and then the match's title if there is room. The names start at the pane's left edge, or further
 * left in its column if they need the width.
 */
export function drawCaption(
  ctx: CanvasRenderingContext2D,
  palette: Palette,
  replay: Replay,
  pane: Pane,
): void {
  const { column } = pane;
  const words = wordsOf(replay, column.width);
  const last = words[words.length - 1];
  const widest = Math.max(...words.map(({ end }) => end));
  const left = clamp(column.left + column.width - widest, column.left, pane.left);
  ctx.font = pen.font;
  for (const { text, colour, line, start } of words) {
    ctx.fillStyle = palette[colour];
    ctx.fillText(text, left + start, pane.top - BELOW - LINE * (last.line - line), column.width);
  }
  Object.assign(ctx, { font: FONT, fillStyle: palette.muted });
  const start = pane.left + pane.width - ctx.measureText(replay.title).width;
  if (start > left + last.end + GAP) ctx.fillText(replay.title, start, pane.top - BELOW);
}
