import type { Area, WorldConfig } from "../scenario/scenario.ts";

/** What the characters of a map stand for. */
export const MAP_KEY = { wall: "#", start: "S", goal: "G", open: ". " };

/** The cells from `left` and `top` up to `right` and `bottom`. */
interface Rectangle {
  left: number;
  right: number;
  top: number;
  bottom: number;
}

/** The cells that hold a character, joined into as few rectangles as a pass down the rows finds. */
function rectanglesOf(rows: readonly string[], character: string): Rectangle[] {
  const rectangles: Rectangle[] = [];
  for (const [top, row] of rows.entries()) {
    for (const { index: left, 0: characters } of row.matchAll(new RegExp(`${character}+`, "g"))) {
      const right = left + characters.length;
      const above = rectangles.find(
        (rectangle) =>
          rectangle.left === left && rectangle.right === right && rectangle.bottom === top,
      );
      if (above) above.bottom++;
      else rectangles.push({ left, right, top, bottom: top + 1 });
    }
  }
  return rectangles;
}

/** A map drawn as rows of text, stretched over the world. Its start and goal span all their cells. */
export function readMap(
  rows: readonly string[],
  world: WorldConfig,
): { walls: Area[]; start?: Area; goal?: Area } {
  const [across, down] = [world.width / (rows[0]?.length ?? 1), world.height / rows.length];
  const areaOf = ({ left, right, top, bottom }: Rectangle): Area => ({
    x: ((left + right) / 2) * across,
    y: ((top + bottom) / 2) * down,
    width: (right - left) * across,
    height: (bottom - top) * down,
  });
  const span = (character: string): Area | undefined => {
    const rectangles = rectanglesOf(rows, character);
    if (rectangles.length === 0) return undefined;
    const [left, right, top, bottom] = (["left", "right", "top", "bottom"] as const).map((side) =>
      rectangles.map((rectangle) => rectangle[side]),
    );
    return areaOf({
      left: Math.min(...left),
      right: Math.max(...right),
      top: Math.min(...top),
      bottom: Math.max(...bottom),
    });
  };
  return {
    walls: rectanglesOf(rows, MAP_KEY.wall).map(areaOf),
    start: span(MAP_KEY.start),
    goal: span(MAP_KEY.goal),
  };
}
