// The flocks' names above a match, each in its colour. They are on the canvas, so that a saved picture has them.

import { clamp } from "@flockwork/core";
import { label } from "../flocks/names.ts";
import type { Colour, Palette } from "../theme.ts";
import type { Pane } from "./layout.ts";
import type { Recording } from "./recording.ts";

const FONT = "13px Inter, system-ui, sans-serif";
/** In pixels: a line of names, the room under the last line, and the gap between two names. */
const [LINE, BELOW, GAP] = [16, 8, 14];

const pen = new OffscreenCanvas(1, 1).getContext("2d") as OffscreenCanvasRenderingContext2D;
pen.font = `600 ${FONT}`;

interface Word {
  text: string;
  colour: Colour;
  line: number;
  start: number;
  end: number;
}

/** The names, broken into lines of some width. */
function wordsOf({ flocks }: Recording, width: number): Word[] {
  let [line, start] = [0, 0];
  return flocks.map((flock) => {
    const text = `➤ ${label(flock)}`;
    const length = Math.min(width, pen.measureText(text).width);
    if (start > 0 && start + length > width) [line, start] = [line + 1, 0];
    const word = { text, colour: flock.colour, line, start, end: start + length };
    start = word.end + GAP;
    return word;
  });
}

/** In pixels, of the highest caption among some matches. */
export function captionHeight(recordings: Recording[], width: number): number {
  const lines = recordings.flatMap((recording) =>
    wordsOf(recording, width).map(({ line }) => line),
  );
  return BELOW + LINE * (1 + Math.max(...lines));
}

/** The names, and then the title if there is room. They start where the pane does, unless they need more of its cell. */
export function drawCaption(
  ctx: CanvasRenderingContext2D,
  palette: Palette,
  recording: Recording,
  pane: Pane,
): void {
  const { cell } = pane;
  const words = wordsOf(recording, cell.width);
  const last = words[words.length - 1];
  const widest = Math.max(...words.map(({ end }) => end));
  const left = clamp(cell.left + cell.width - widest, cell.left, pane.left);
  ctx.font = pen.font;
  for (const { text, colour, line, start } of words) {
    ctx.fillStyle = palette[colour];
    ctx.fillText(text, left + start, pane.top - BELOW - LINE * (last.line - line), cell.width);
  }
  Object.assign(ctx, { font: FONT, fillStyle: palette.muted });
  const start = pane.left + pane.width - ctx.measureText(recording.title).width;
  if (start > left + last.end + GAP) ctx.fillText(recording.title, start, pane.top - BELOW);
}
