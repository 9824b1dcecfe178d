import { expect, test } from "vitest";
import { changeOf, movedWords, spreadWords } from "./change.ts";
import { genesAndTraitsOf } from "./gene-or-trait.ts";

const [gene] = genesAndTraitsOf({ genes: [{ handTuned: 2 }], traits: [] });
const start = [[0.2], [2], [20]];

test.each([
  [[0.2, 2, 20], "at hand-tuned", "as wide as at the start"],
  [[2, 20, 200], "moved × 10", "as wide as at the start"],
  [[0.05, 0.05, 0.05], "moved ÷ 40", "narrowed to 0 %"],
  [[3, 6, 12], "moved × 3", "narrowed to 30 %"],
  [[0.02, 2, 200], "at hand-tuned", "widened to 200 %"],
])("the alleles %j are %s and %s", (alleles, moved, spread) => {
  const change = changeOf(
    gene,
    start,
    alleles.map((allele) => [allele]),
  );
  expect([movedWords(change, gene), spreadWords(change)]).toEqual([moved, spread]);
});
