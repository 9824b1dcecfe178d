// Writes the start of every scan's program: the offset from an observer to a target, and whether it is sensed.

import type { LaneArithmetic } from "../kernel/lane-arithmetic.ts";
import type { Lanes } from "../kernel/program.ts";
import { type Dimensions, SIDES } from "../math/axes.ts";

export const HALVES = ["halfWidth", "halfHeight", "halfDepth"];

/** All that decides how a program finds its targets. Numbers, such as the range, are in its slots. */
export interface Geometry {
  dimensions: Dimensions;
  /** A target is a point, an obstacle's nearest point, or the point at which the line ahead meets an obstacle. */
  shape: "point" | "solid" | "ahead";
  /** Whether any of the obstacles is a box, and whether one is the edge of a round arena. */
  boxes: boolean;
  hollow: boolean;
  wraps: boolean;
  /** The targets are the observers, and none senses itself. */
  self: boolean;
  /** The targets are another table that may hold copies of the observers. A boid knows its own copy by its `tag`. */
  tagged: boolean;
  /** A target is seen only within the observer's field of view. */
  view: boolean;
  /** Each observer's own sight is the range. */
  ownSight: boolean;
  /** Each observer has a list of the targets that it keeps, and looks at no other. */
  listed: boolean;
}

export interface Pair {
  /** The shortest offset from the observer to the target, and its squared length. */
  offset: Lanes[];
  d2: Lanes;
  /** A mask that is set where the target is sensed. */
  seen: Lanes;
  /** The broad phase: a mask that is quicker to work out than `seen`, and is set wherever that is. */
  maybeSeen?: Lanes;
  /** For the sense `ahead`: the normal of the surface that is hit. */
  normal?: Lanes[];
}

/** The minimum-image offset to a target's centre. `read` gives a column of the target. */
export function toCentre(
  m: LaneArithmetic,
  wraps: boolean,
  read: (column: string) => Lanes,
): Lanes[] {
  return m.axes.map((axis, i) => {
    const direct = m.do("subtract", read(axis), m.column(`boid ${axis}`));
    if (!wraps) return direct;
    const side = m.value(SIDES[i]);
    const laps = m.do("nearest", m.do("multiply", direct, m.do("divide", m.number(1), side)));
    return m.do("subtract", direct, m.do("multiply", side, laps));
  });
}

/** The offset to the nearest point of an obstacle, which is zero inside it. */
function toSurface(m: LaneArithmetic, centre: Lanes[], { boxes, hollow }: Geometry): Lanes[] {
  const zero = m.number(0);
  const toBox = centre.map((part, i) => {
    if (!boxes) return part;
    const half = m.other(HALVES[i]);
    return m.subtract(part, m.min(m.max(part, m.subtract(zero, half)), half));
  });
  const [radius, distance] = [m.other("radius"), m.do("sqrt", m.dot(toBox, toBox))];
  if (!hollow) {
    const share = m.max(m.subtract(m.number(1), m.divide(radius, distance)), zero);
    return toBox.map((part) => m.multiply(part, share));
  }
  // The edge of a round arena has a negative radius. From its very centre, the nearest point is taken to lie along x.
  const gap = m.min(m.add(distance, radius), zero);
  return toBox.map((part, i) =>
    m.multiply(m.choose(distance, m.divide(part, distance), m.number(i === 0 ? -1 : 0)), gap),
  );
}

function rangeOf(m: LaneArithmetic, { ownSight }: Geometry): Lanes {
  return ownSight ? m.column("boid sight") : m.value("range");
}

export function squaredRange(m: LaneArithmetic, geometry: Geometry): Lanes {
  return m.do("multiply", rangeOf(m, geometry), rangeOf(m, geometry));
}

/** Whether a ball may be in range, with room for rounding. This needs no square root and no division. */
function mayReachBall(m: LaneArithmetic, centre: Lanes[], geometry: Geometry): Lanes {
  const reach = m.multiply(m.add(m.other("radius"), rangeOf(m, geometry)), m.number(1.001));
  return m.do("atMost", m.dot(centre, centre), m.multiply(reach, reach));
}

/** v·d ≥ cos·|v|·|d|, squared with its signs kept. A boid at rest passes, so it sees all round. */
function inView(m: LaneArithmetic, offset: Lanes[], d2: Lanes): Lanes {
  const velocity = m.own("v");
  const cone = m.do("multiply", m.column("boid cone"), m.dot(velocity, velocity));
  const ahead = m.dot(velocity, offset);
  // V8 would build the mask of its own `abs` anew for each target.
  const size = m.do("and", ahead, m.value(0x7fffffff));
  return m.do("atMost", m.do("multiply", cone, d2), m.do("multiply", ahead, size));
}

export function pairOf(m: LaneArithmetic, geometry: Geometry): Pair {
  const centre = toCentre(m, geometry.wraps, (column) => m.other(column));
  const offset = geometry.shape === "solid" ? toSurface(m, centre, geometry) : centre;
  const squared = m.dot(offset, offset);
  // A row's list holds only targets that it senses.
  if (geometry.listed) return { offset, d2: squared, seen: m.do("below", m.value(0), m.entry()) };
  // All bits set is NaN, which fails every comparison: a boid never senses itself.
  const itself = geometry.self
    ? m.do("same", m.entry(), m.ownEntry())
    : geometry.tagged && m.do("same", m.other("tag"), m.column("boid tag"));
  const d2 = itself === false ? squared : m.do("or", squared, itself);
  const near = m.do("less", d2, squaredRange(m, geometry));
  const seen = geometry.view ? m.do("and", near, inView(m, offset, d2)) : near;
  const onlyBalls = geometry.shape === "solid" && !geometry.boxes && !geometry.hollow;
  return { offset, d2, seen, maybeSeen: onlyBalls ? mayReachBall(m, centre, geometry) : seen };
}
