import type { Fill } from "../kernel/loaded-program.ts";
import type { Column, Memory } from "../kernel/memory.ts";
import type { Program } from "../kernel/program.ts";
import type { Request } from "../kernel/request.ts";
import { type ScanOptions, scanOf } from "../kernel/scan.ts";
import type { Points } from "../kernel/tables.ts";
import type { Geometry } from "./pairs.ts";

/** One kind of thing that can be sensed. */
export interface Targets {
  points: Points;
  /** The top speed of the fastest. */
  speed?: number;
  /** For obstacles: the furthest that any of them extends from its centre. */
  extent?: number;
  kinds?: Pick<Geometry, "boxes" | "hollow">;
  /** Gives the targets' columns, if they are not simply those of `points`. */
  column?(name: string): Column | undefined;
}

/** A neighbour query: which observers look at which targets, and how far. */
export interface Query
  extends Pick<ScanOptions, "observers" | "space" | "verlet" | "keep">,
    Partial<Pick<Geometry, "shape" | "view" | "ownSight" | "tagged">> {
  targets: Targets;
  /** How far the observers sense, or 0 with `ownSight`. */
  range: number;
  /** Whether flocks that make this same query may share one scan. */
  shareable?: boolean;
}

export function geometryOf(query: Query, wraps: boolean, listed = false): Geometry {
  const { observers, targets, shape = "point", view = false, ownSight = false } = query;
  const self = observers === targets.points;
  const { boxes = false, hollow = false } = targets.kinds ?? {};
  const dimensions = query.space.depth > 0 ? 3 : 2;
  return {
    dimensions,
    shape,
    boxes,
    hollow,
    wraps,
    self,
    tagged: !self && !!query.tagged,
    view,
    ownSight,
    listed,
  };
}

/** Memoises `write`, so that the program for each geometry is written only once. */
export function forEachGeometry(
  write: (geometry: Geometry) => Program,
): (geometry: Geometry) => Program {
  const programs: Record<Geometry["shape"], Program[]> = { point: [], solid: [], ahead: [] };
  return (geometry) => {
    const { dimensions, shape, boxes, hollow, wraps, self, tagged, view, ownSight, listed } =
      geometry;
    const key = [
      dimensions === 3,
      boxes,
      hollow,
      wraps,
      self,
      tagged,
      view,
      ownSight,
      listed,
    ].reduce((bits, flag) => 2 * bits + Number(flag), 0);
    programs[shape][key] ??= write(geometry);
    return programs[shape][key];
  };
}

/** A column that the targets lack, such as the health of a patch or a memory of a force that they do not have, is 0. */
export function columnOf(memory: Memory, { points, column }: Targets, name: string): Column {
  return (column ? column(name) : points.column(name)) ?? memory.floats(points.capacity);
}

/** Fills the slots that pairs.ts reads, and leaves the rest to `more`. */
export function fillFor({ observers, space, range }: Query, more: Fill): Fill {
  return (source, name) => {
    if (source === "range") return range;
    if (source === "width" || source === "height" || source === "depth") return space[source];
    return source === "boid" ? observers.column(name) : more(source, name);
  };
}

/** The scan that calls a program on the targets of a query. `beyond` is a second range, such as that of a push. */
export function scanFor(
  memory: Memory,
  query: Query,
  programOf: (geometry: Geometry) => Program,
  fill: Fill,
  beyond = 0,
): Request<"scan"> {
  const { observers, targets, space, range, ownSight, verlet, keep } = query;
  const reach = Math.max(range, beyond) + (targets.extent ?? 0);
  return scanOf(
    memory,
    { observers, targets: targets.points, space, reach, ownSight, verlet, keep },
    {
      programOf: (wraps) => programOf(geometryOf(query, wraps)),
      fill: fillFor(query, fill),
      columnOf: (name) => columnOf(memory, targets, name),
    },
  );
}
