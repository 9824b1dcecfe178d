// `pnpm study:night` measures whether the README's overnight command still gains after an hour.

import { figure, meanInterval, withInterval } from "@flockwork/analysis";
import { mean } from "@flockwork/core";
import { markdownTable } from "../markdown.ts";
import { heldIn, marginOf, scoreOf, stagesOf, whole } from "./stages.ts";
import { variant, writePage } from "./study.ts";

/** In generations. */
const LENGTHS = [250, 1500, 3000, 4500];
/** The generations of `grand-atlas` that two cores play in a minute, at best. */
const PACE = 55;

const stages = await stagesOf("night", variant("grand-atlas"), LENGTHS);
const rows = stages.map((stage, i) => {
  const before = new Map(stages[i - 1]?.cells.map((cell) => [cell.name, marginOf(cell)]));
  const gains = stage.cells.flatMap((cell) =>
    before.has(cell.name) ? marginOf(cell) - Number(before.get(cell.name)) : [],
  );
  return [
    whole(LENGTHS[i]),
    whole(LENGTHS[i] / PACE),
    whole(stage.matches),
    String(stage.cells.length),
    String(heldIn(stage).length),
    whole(scoreOf(heldIn(stage).map(marginOf))),
    figure(mean(stage.cells.map(marginOf))),
    gains.length > 1 ? withInterval(meanInterval(gains)) : "",
  ];
});

await writePage("docs/night.md", [
  "# What a long run finds",
  `\`npx pnpm@12 study:night\` writes this page. It tests one run, \`grand-atlas --seed 1\`, at four lengths. The minutes are\nthose of two cores at their best, ${PACE} generations a minute, so a busy machine takes longer.\n[What the atlas finds](atlas-study.md) defines the score. The gain is in test margin since the row above, over the cells\nthat both rows filled, and its 95 % interval takes the cell as the unit.`,
  markdownTable(
    [
      "generations",
      "minutes",
      "matches",
      "cells filled",
      "cells that hold",
      "score",
      "mean margin",
      "gain in a cell",
    ],
    rows,
  ),
]);
