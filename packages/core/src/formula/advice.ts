// What to write for the operators and functions of other languages, and for a value of the wrong kind.

import type { Kind } from "./operations.ts";

const INSTEAD: [RegExp, string][] = [
  [/^%$/, "For a remainder, write mod(a, b)."],
  [/^&$/, 'For "and", write &&.'],
  [/^\|$/, 'For "or", write ||.'],
  [/^===$/, "Write ==."],
  [/^!==$/, "Write !=."],
  [/^tan$/, "Write sin(x) / cos(x)."],
  [/^(atan|arctan)$/, "Write atan2(x, 1)."],
  [/^(acos|arccos|asin|arcsin)$/, "For the angle between two vectors, write angle(a, b)."],
  [/^log(10|2)$/, "Write log(x) / log(base)."],
  [/^round$/, "Write floor(x + 0.5)."],
  [/^ceil$/, "Write -floor(-x)."],
  [/^sgn$/, "Write sign(x)."],
  [/^(norm|mag|magnitude|len|hypot)$/, "The size of a vector is length(v)."],
  [/^(normali[sz]ed?|hat|dir|direction)$/, "The direction of a vector is unit(v)."],
  [/^(dist|distance)$/, "In a fold, the distance to a target is other.distance."],
  [/^(avg|average)$/, "Write mean(neighbours, x)."],
  [/^count$/, "Write neighbours.count, or sum(neighbours, test) for those that pass a test."],
  [/^(rand|random|rnd)$/, "Write uniform()."],
  [/^(randn|normal|gaussian|noise)$/, "Write gauss(), or gaussVec() for a vector."],
  [/^(if|ifelse|where|select)$/, "Write test ? a : b."],
];

export function insteadOf(written: string): string | undefined {
  return INSTEAD.find(([pattern]) => pattern.test(written))?.[1];
}

export function adviceFor(operation: string, found: Kind[]): string {
  if (operation === "turn") return " To turn by an angle, use rotate(v, angle).";
  if (operation === "*") return " For two vectors, use dot(a, b).";
  if (/^([-+]|\? :)$/.test(operation) && found.includes("vector") && found.at(-1) !== found.at(-2))
    return " A vector is written vec(x, y), and none is vec(0, 0).";
  return found.includes("vector") ? " The size of a vector is length(v)." : "";
}
