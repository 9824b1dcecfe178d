// `pnpm study:night` measures whether the README's overnight command still gains after an hour.

import { figure, meanInterval, withInterval } from "@flockwork/analysis";
import { mean } from "@flockwork/core";
import { markdownTable } from "../markdown.ts";
import { heldIn, marginOf, scoreOf, stagesOf, whole } from "./stages.ts";
import { variant, writePage } from "./study.ts";

/** The generations of `grand-atlas` that two cores play in a minute. */
const NIGHT_PACE = 50;
const NIGHT_MINUTES = [5, 30, 60, 90];

const lengths = NIGHT_MINUTES.map((minutes) => minutes * NIGHT_PACE);
const stages = await stagesOf("night", variant("grand-atlas"), lengths);
const rows = stages.map((stage, i) => {
  const before = new Map(stages[i - 1]?.cells.map((cell) => [cell.name, marginOf(cell)]));
  const gains = stage.cells.flatMap((cell) =>
    before.has(cell.name) ? marginOf(cell) - Number(before.get(cell.name)) : [],
  );
  return [
    String(NIGHT_MINUTES[i]),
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
  `\`npx pnpm@12 study:night\` writes this page. It tests \`grand-atlas --seed 1\` at four lengths. The minutes are those of two cores,\nat ${NIGHT_PACE} generations a minute. [What the atlas finds](atlas-study.md) defines the score. The gain is in test margin since the\nrow above, with the cell as the unit, over the cells that both rows filled.`,
  markdownTable(
    [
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
