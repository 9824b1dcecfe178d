// Ray casting for the sense `ahead`: where the line along a boid's heading meets an obstacle or an edge.

import { unit } from "../formula/functions.ts";
import type { LaneArithmetic } from "../kernel/lane-arithmetic.ts";
import type { Lanes } from "../kernel/program.ts";
import { SIDES } from "../math/axes.ts";
import { type Geometry, HALVES, type Pair, toCentre } from "./pairs.ts";

/** The distance is infinite where the line misses. */
interface Hit {
  distance: Lanes;
  normal: Lanes[];
}

/** A line that runs along an axis is tilted by this much, so that nothing is divided by zero. */
const TILT = 1e-20;

function chosen(m: LaneArithmetic, test: Lanes, a: Hit, b: Hit): Hit {
  return {
    distance: m.do("select", a.distance, b.distance, test),
    normal: a.normal.map((part, i) => m.do("select", part, b.normal[i], test)),
  };
}

/**
 * The distance to a hit, or infinity. An obstacle counts only while the midpoint of the line's way through it is
 * ahead, so one that a boid touches while flying away from it does not.
 */
function ifAhead(m: LaneArithmetic, crosses: Lanes, middle: Lanes, enters: Lanes): Lanes {
  const hits = m.do("and", crosses, m.do("less", m.number(0), middle));
  return m.do("select", m.max(enters, m.number(0)), m.number(Infinity), hits);
}

/** With `hollow`, a negative radius is the edge of a round arena, which the line meets on its way out. */
function onBall(m: LaneArithmetic, heading: Lanes[], centre: Lanes[], hollow: boolean): Hit {
  const [zero, radius] = [m.number(0), m.other("radius")];
  const middle = m.dot(centre, heading);
  const aside = centre.map((part, i) => m.subtract(m.multiply(middle, heading[i]), part));
  const room = m.subtract(m.multiply(radius, radius), m.dot(aside, aside));
  const ifHollow = (edge: Lanes, ball: Lanes): Lanes =>
    hollow ? m.do("select", edge, ball, m.do("less", radius, zero)) : ball;
  const half = ifHollow(m.subtract(zero, m.sqrt(room)), m.sqrt(room));
  return {
    distance: ifAhead(
      m,
      m.do("atMost", zero, room),
      ifHollow(m.number(1), middle),
      m.subtract(middle, half),
    ),
    normal: aside.map((part, i) =>
      m.divide(m.subtract(part, m.multiply(half, heading[i])), radius),
    ),
  };
}

/** The slab method: the line is inside the box where it is between every pair of its sides. */
function onBox(m: LaneArithmetic, signs: Lanes[], perUnit: Lanes[], centre: Lanes[]): Hit {
  const slabs = centre.map((part, i) => {
    const [along, half] = [m.multiply(part, signs[i]), m.other(HALVES[i])];
    const [distance, leaves] = [m.subtract(along, half), m.add(along, half)].map((side) =>
      m.multiply(side, perUnit[i]),
    );
    return {
      distance,
      leaves,
      normal: signs.map((sign, axis) => (axis === i ? m.subtract(m.number(0), sign) : m.number(0))),
    };
  });
  const { distance: enters, normal } = slabs.reduce<Hit>(
    (last, next) =>
      last === next ? last : chosen(m, m.do("less", last.distance, next.distance), next, last),
    slabs[0],
  );
  const leaves = slabs.map((slab) => slab.leaves).reduce((a, b) => m.min(a, b));
  return {
    distance: ifAhead(m, m.do("atMost", enters, leaves), m.add(enters, leaves), enters),
    normal,
  };
}

/** On a torus, a boid looks ahead until it has gone once round along any axis. */
export function pairAhead(
  m: LaneArithmetic,
  { wraps, boxes, hollow }: Pick<Geometry, "wraps" | "boxes" | "hollow">,
): Pair {
  const heading = unit(m, m.own("v"));
  const signs = heading.map((part) =>
    m.choose(m.less(part, m.number(0)), m.number(-1), m.number(1)),
  );
  const perUnit = heading.map((part) =>
    m.do("divide", m.number(1), m.max(m.do("abs", part), m.number(TILT))),
  );
  const nearest = toCentre(m, wraps, (column) => m.other(column));
  const images = [nearest];
  for (const [i, sign] of wraps ? signs.entries() : [])
    images.push(
      ...images.map((centre) =>
        centre.with(i, m.add(centre[i], m.multiply(sign, m.value(SIDES[i])))),
      ),
    );
  const hitOn = (centre: Lanes[]): Hit => {
    const ball = onBall(m, heading, centre, hollow);
    const isBox = m.do("equal", m.other("radius"), m.number(0));
    return boxes ? chosen(m, isBox, onBox(m, signs, perUnit, centre), ball) : ball;
  };
  const { distance, normal } = images
    .map(hitOn)
    .reduce((first, next) => chosen(m, m.do("less", next.distance, first.distance), next, first));
  const lap = perUnit
    .map((part, i) => m.multiply(m.value(SIDES[i]), part))
    .reduce((a, b) => m.min(a, b));
  const near = m.do("less", distance, wraps ? lap : m.number(Infinity));
  return {
    offset: heading.map((part) => m.multiply(part, distance)),
    d2: m.multiply(distance, distance),
    seen: m.do("and", near, m.do("less", m.number(0), m.dot(heading, heading))),
    normal,
  };
}
