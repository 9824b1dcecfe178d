import { normal, stream } from "@flockwork/core";
import { expect, test } from "vitest";
import { headwayOf, raceOf, raceSentences } from "./arms-race.ts";

const ERAS = [0, 1, 2, 3, 4, 5, 6, 7];

/** Scores on 20 seeds, by a flock's own era and the other's, with noise of 1. */
function scoresOf(score, seed = 1) {
  const random = stream(seed, "race");
  return ERAS.map((own) =>
    ERAS.map((other) => Array.from({ length: 20 }, () => score(own, other) + normal(random))),
  );
}

test("progress is found behind a flat score, where each era ties with the same era of the opponent", () => {
  const { verdict, lead } = headwayOf(scoresOf((own, other) => own - other));
  // The mean gap between two of eight eras is 3.
  expect([verdict, lead.low < 3 && 3 < lead.high]).toEqual(["gains", true]);
});

test("a rising score proves nothing: it may come from the other side getting worse", () => {
  const [own, other] = [(_, era) => era, (era) => -era].map(
    (score) => headwayOf(scoresOf(score)).verdict,
  );
  expect([own, other]).toEqual(["unclear", "loses"]);
});

test("rock, paper and scissors go in circles", () => {
  expect(headwayOf(scoresOf((own, other) => [0, 3, -3][(own + 9 - other) % 3])).verdict).toBe(
    "circles",
  );
});

test("noise alone is seldom taken for anything", () => {
  const verdicts = Array.from(
    { length: 100 },
    (_, seed) => headwayOf(scoresOf(() => 0, seed)).verdict,
  );
  // Five are expected, with a standard deviation of 2.2.
  expect(verdicts.filter((verdict) => verdict !== "unclear").length).toBeLessThan(12);
  expect(verdicts).not.toContain("circles");
});

test("a race that has come to rest says so, and one that has begun to circle does too", () => {
  const rests = scoresOf((own) => 5 * Math.min(own, 2));
  const circles = scoresOf((own, other) => (own < 4 ? 0 : 30 + 3 * (-1) ** (own + other)));
  const race = raceOf(
    ["blue", "hawks"],
    ERAS.map((era) => 10 * era),
    [rests, circles],
  );
  const [blue, hawks] = race.sides.map((side) => raceSentences(race, side));
  expect(blue).toMatch(
    /^Later champions of blue do better than earlier ones. Against the same opponents from hawks, .* Since generation 40 there has been no clear change/,
  );
  expect(hawks).toMatch(
    /^Later champions of hawks do better than earlier ones.* Since generation 40 the race has gone in circles/,
  );
});
