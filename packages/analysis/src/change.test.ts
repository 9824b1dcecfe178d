import { expect, test } from "vitest";
import { changeOf, movedWords, spreadWords } from "./change.ts";
import { genesAndTraitsOf } from "./gene-or-trait.ts";

const [gene] = genesAndTraitsOf({ genes: [{ handTuned: 2 }], traits: [] });
const start = [[0.2], [2], [20]];

test.each([
  [[0.2, 2, 20], "at hand-tuned", "100 % of the starting spread"],
  [[2, 20, 200], "hand-tuned × 10", "100 % of the starting spread"],
  [[0.05, 0.05, 0.05], "hand-tuned ÷ 40", "0 % of the starting spread"],
  [[3, 6, 12], "hand-tuned × 3", "30 % of the starting spread"],
  [[0.02, 2, 200], "at hand-tuned", "200 % of the starting spread"],
])("the alleles %j are %s and %s", (alleles, moved, spread) => {
  const change = changeOf(
    gene,
    start,
    alleles.map((allele) => [allele]),
  );
  expect([movedWords(change, gene), spreadWords(change)]).toEqual([moved, spread]);
});
