// Where the line along a boid's heading meets a solid thing.

import { unit } from "../formula/functions.ts";
import type { LaneArithmetic } from "../kernel/lane-arithmetic.ts";
import type { Lanes } from "../kernel/program.ts";
import { AXES, HALVES, type Pair, SIDES, toCentre } from "./pairs.ts";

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

/** A thing counts while the middle of the line's way through it is still ahead. So one that a boid touches and leaves does not. */
function ifAhead(m: LaneArithmetic, crosses: Lanes, middle: Lanes, enters: Lanes): Lanes {
  const hits = m.do("and", crosses, m.do("less", m.number(0), middle));
  return m.do("select", m.max(enters, m.number(0)), m.number(Infinity), hits);
}

function onCircle(m: LaneArithmetic, heading: Lanes[], centre: Lanes[]): Hit {
  const radius = m.other("radius");
  const middle = m.dot(centre, heading);
  const aside = centre.map((part, i) => m.subtract(m.multiply(middle, heading[i]), part));
  const room = m.subtract(m.multiply(radius, radius), m.dot(aside, aside));
  const half = m.sqrt(room);
  return {
    distance: ifAhead(m, m.do("atMost", m.number(0), room), middle, m.subtract(middle, half)),
    normal: aside.map((part, i) =>
      m.divide(m.subtract(part, m.multiply(half, heading[i])), radius),
    ),
  };
}

/** The slab method: the line is inside the box where it is between both pairs of its sides. */
function onBox(m: LaneArithmetic, signs: Lanes[], perUnit: Lanes[], centre: Lanes[]): Hit {
  const [[inX, outX], [inY, outY]] = centre.map((part, i) => {
    const [along, half] = [m.multiply(part, signs[i]), m.other(HALVES[i])];
    return [m.subtract(along, half), m.add(along, half)].map((side) =>
      m.multiply(side, perUnit[i]),
    );
  });
  const [enters, leaves] = [m.max(inX, inY), m.min(outX, outY)];
  const throughY = m.do("less", inX, inY);
  const [backX, backY] = signs.map((sign) => m.subtract(m.number(0), sign));
  return {
    distance: ifAhead(m, m.do("atMost", enters, leaves), m.add(enters, leaves), enters),
    normal: [m.do("without", backX, throughY), m.do("and", backY, throughY)],
  };
}

/** On a torus, a boid looks ahead until it has gone once round along either axis. */
export function pairAhead(m: LaneArithmetic, wraps: boolean): Pair {
  const heading = unit(
    m,
    AXES.map((axis) => m.column(`boid v${axis}`)),
  );
  const signs = heading.map((part) =>
    m.choose(m.less(part, m.number(0)), m.number(-1), m.number(1)),
  );
  const perUnit = heading.map((part) =>
    m.do("divide", m.number(1), m.max(m.do("abs", part), m.number(TILT))),
  );
  const [x, y] = toCentre(m, wraps, (column) => m.other(column));
  const [nextX, nextY] = [x, y].map((part, i) =>
    m.add(part, m.multiply(signs[i], m.value(SIDES[i]))),
  );
  const images = wraps
    ? [
        [x, y],
        [nextX, y],
        [x, nextY],
        [nextX, nextY],
      ]
    : [[x, y]];
  const round = m.do("less", m.number(0), m.other("radius"));
  const { distance, normal } = images
    .map((centre) =>
      chosen(m, round, onCircle(m, heading, centre), onBox(m, signs, perUnit, centre)),
    )
    .reduce((first, next) => chosen(m, m.do("less", next.distance, first.distance), next, first));
  const [lapX, lapY] = SIDES.map((side, i) => m.multiply(m.value(side), perUnit[i]));
  const near = m.do("less", distance, wraps ? m.min(lapX, lapY) : m.number(Infinity));
  return {
    offset: heading.map((part) => m.multiply(part, distance)),
    d2: m.multiply(distance, distance),
    seen: m.do("and", near, m.do("less", m.number(0), m.dot(heading, heading))),
    normal,
  };
}
