// Ray casting for the sense `ahead`: where the line along a boid's heading meets an obstacle or an edge.

import { unit } from "../formula/functions.ts";
import type { LaneArithmetic } from "../kernel/lane-arithmetic.ts";
import type { Lanes } from "../kernel/program.ts";
import { SIDES } from "../math/axes.ts";
import { type Geometry, HALVES, type Pair, toCentre } from "./pairs.ts";

interface Surface {
  distance: Lanes;
  normal: Lanes[];
}

/** `hits` is a mask that is set where the line meets the obstacle. Elsewhere the distance is infinite. */
interface Hit extends Surface {
  hits: Lanes;
}

/** A line that runs along an axis is tilted by this much, so that nothing is divided by zero. */
const TILT = 1e-20;

function chosen(m: LaneArithmetic, test: Lanes, a: Surface, b: Surface): Surface {
  return {
    distance: m.do("select", a.distance, b.distance, test),
    normal: a.normal.map((part, i) => m.do("select", part, b.normal[i], test)),
  };
}

/**
 * An obstacle counts only while the midpoint of the line's way through it is ahead, so one that a boid touches while
 * flying away from it does not.
 */
function ifAhead(m: LaneArithmetic, crosses: Lanes, middle: Lanes, enters: Surface): Hit {
  const hits = m.do("and", crosses, m.do("less", m.number(0), middle));
  const distance = m.do("select", m.max(enters.distance, m.number(0)), m.number(Infinity), hits);
  return { ...enters, distance, hits };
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
  return ifAhead(m, m.do("atMost", zero, room), ifHollow(m.number(1), middle), {
    distance: m.subtract(middle, half),
    normal: aside.map((part, i) =>
      m.divide(m.subtract(part, m.multiply(half, heading[i])), radius),
    ),
  });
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
  const enters = slabs.reduce<Surface>(
    (last, next) =>
      last === next ? last : chosen(m, m.do("less", last.distance, next.distance), next, last),
    slabs[0],
  );
  const leaves = slabs.map((slab) => slab.leaves).reduce((a, b) => m.min(a, b));
  const crosses = m.do("atMost", enters.distance, leaves);
  return ifAhead(m, crosses, m.add(enters.distance, leaves), enters);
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
    if (!boxes) return ball;
    const box = onBox(m, signs, perUnit, centre);
    const isBox = m.do("equal", m.other("radius"), m.number(0));
    return { ...chosen(m, isBox, box, ball), hits: m.do("select", box.hits, ball.hits, isBox) };
  };
  const { distance, normal, hits } = images.map(hitOn).reduce((first, next) => ({
    ...chosen(m, m.do("less", next.distance, first.distance), next, first),
    hits: m.do("or", first.hits, next.hits),
  }));
  const lap = perUnit
    .map((part, i) => m.multiply(m.value(SIDES[i]), part))
    .reduce((a, b) => m.min(a, b));
  const near = m.do("less", distance, wraps ? lap : m.number(Infinity));
  return {
    offset: heading.map((part) => m.multiply(part, distance)),
    d2: m.multiply(distance, distance),
    seen: m.do("and", near, m.do("less", m.number(0), m.dot(heading, heading))),
    maybeSeen: hits,
    normal,
  };
}
