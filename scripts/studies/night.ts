// The part of the atlas's study that asks whether the README's overnight command still gains after an hour.

import { figure, meanInterval, withInterval } from "@flockwork/analysis";
import { mean } from "@flockwork/core";
import { markdownTable } from "../markdown.ts";
import { heldIn, marginOf, scoreOf, stagesOf, whole } from "./stages.ts";
import { variant } from "./study.ts";

/** In generations. */
const LENGTHS = [250, 1500, 3000, 4500];
/** The generations of `grand-atlas` that two cores play in a minute, at best. */
const PACE = 55;

export async function night(): Promise<string[]> {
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

  return [
    "## What a longer run gains",
    `This is one run, \`grand-atlas --seed 1\`, tested at four lengths. The minutes are those of two cores at their best, ${PACE} generations a minute,\nso a busy machine takes longer. The score is that of the cells that hold. The gain is the rise in test margin since the row above, over the\ncells that both rows filled, and its 95 % interval counts each cell as one observation.`,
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
  ];
}
