// The programs that go through a boid's targets for a formula: to fold terms over them, or to rank them.

import { type Term, termsIn } from "../formula/formula.ts";
import { LaneArithmetic } from "../kernel/lane-arithmetic.ts";
import type { Lanes, Program } from "../kernel/program.ts";
import type { Dimensions } from "../math/axes.ts";
import { pairAhead } from "./ahead.ts";
import { type FoldTerm, lanesIn, type Sources } from "./lanes.ts";
import { type Geometry, type Pair, pairOf } from "./pairs.ts";

/** Inside a fold, only the finished term is clamped. If it is NaN, as from ∞ − ∞, it becomes 0. */
function clampedTerm(m: LaneArithmetic, term: Lanes): Lanes {
  return m.do("and", m.clamped(term), m.do("equal", term, term));
}

function folded(m: LaneArithmetic, pair: Pair, folds: [FoldTerm, Lanes[]][]): Lanes[][] {
  const { seen, d2, maybeSeen = seen } = pair;
  const zero = m.number(0);
  /** A target is skipped if none of the four boids can be sensing it. */
  const through = (start: Lanes, step: (now: Lanes) => Lanes): Lanes =>
    m.carry(start, step, maybeSeen).final;
  const count = through(zero, (now) => m.do("minus", now, seen));
  let closer = seen;
  through(m.number(Infinity), (least) => {
    closer = m.do("and", seen, m.do("less", d2, least));
    return m.do("select", d2, least, closer);
  });
  const sum = (term: Lanes): Lanes =>
    through(zero, (now) => m.do("add", now, m.do("and", seen, term)));
  const extreme = (which: "min" | "max", start: number, term: Lanes): Lanes =>
    m.do(
      "and",
      m.do("below", zero, count),
      through(m.number(start), (now) => m.do("select", m.do(which, now, term), now, seen)),
    );
  const ways: Record<FoldTerm["fold"], (term: Lanes) => Lanes> = {
    sum: (term) => m.clamped(sum(term)),
    mean: (term) => m.divide(sum(term), m.do("toFloat", count)),
    least: (term) => extreme("min", Infinity, term),
    most: (term) => extreme("max", -Infinity, term),
    nearest: (term) => through(zero, (now) => m.do("select", term, now, closer)),
  };
  return folds.map(([{ fold }, parts]) => parts.map((part) => ways[fold](clampedTerm(m, part))));
}

/** A program that works out some folds over one sense, and writes each to the columns that `foldSlots` names. */
export function foldingProgram(
  folds: FoldTerm[],
  foldSlots: Sources["foldSlots"],
  geometry: Geometry,
): Program {
  const m = new LaneArithmetic(geometry.dimensions, geometry.listed ? "rows" : "group");
  const pair = geometry.shape === "ahead" ? pairAhead(m, geometry) : pairOf(m, geometry);
  const lanesOf = lanesIn(m, { geneColumns: true, foldSlots, pair });
  const results = folded(
    m,
    pair,
    folds.map((fold) => [fold, lanesOf(fold.term)]),
  );
  for (const [i, fold] of folds.entries())
    for (const [axis, slot] of foldSlots(fold).entries()) m.write(slot, results[i][axis]);
  return m;
}

/**
 * An upper bound on the instructions of any program for these terms, apart from a few hundred that find its targets.
 */
export function instructionsIn(terms: Term[], dimensions: Dimensions): number {
  const m = new LaneArithmetic(dimensions, "group");
  const pair = pairAhead(m, { wraps: false, boxes: true, hollow: false });
  const folds = [...new Set(terms.flatMap((term) => termsIn(term)))].filter(
    (term) => "fold" in term,
  );
  const foldSlots = (fold: FoldTerm): string[] =>
    m.axes.map((axis) => `${folds.indexOf(fold)} ${axis}`);
  const lanesOf = lanesIn(m, { geneColumns: true, foldSlots, pair });
  for (const term of terms) lanesOf(term);
  folded(
    m,
    pair,
    folds.map((fold) => [fold, lanesOf(fold.term)]),
  );
  return m.instructions.length;
}

/**
 * A program that stashes each target's key for the kernel to rank by. A target that is not sensed gets NaN. `nearest`
 * says that the key is at least the distance. The kernel relies on that, so it has to hold where `by` has no value too.
 */
export function rankingProgram(by: Term, nearest: boolean, geometry: Geometry): Program {
  const m = new LaneArithmetic(geometry.dimensions, "group");
  const pair = pairOf(m, geometry);
  const [key] = lanesIn(m, { geneColumns: true, foldSlots: () => [], pair })(by);
  const hasValue = m.do("equal", key, key);
  const otherwise = nearest ? m.do("sqrt", pair.d2) : m.number(0);
  const ranked = m.do("select", m.clamped(key), otherwise, hasValue);
  m.stash = m.do("select", ranked, m.value(-1), pair.seen);
  return m;
}
