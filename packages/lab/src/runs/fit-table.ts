import { findingWords, isPinnedDown } from "@flockwork/analysis";
import { InputError } from "../errors/errors.ts";
import type { RunReader } from "./reader.ts";
import type { Row } from "./tables.ts";

/** A row for each fitted gene: its value, the values that were tried on either side, and what that showed. */
export function fitRows(run: RunReader): Row[] {
  if (!run.experiment.tracks?.data)
    throw new InputError(
      'This run was not fitted to tracks, so it has no table fit. "flockwork fit" makes a run that has.',
    );
  const rows = Object.entries(run.summary().champions).flatMap(([flock, { test }]) =>
    (test?.fit?.genes ?? []).map((gene) => ({
      flock,
      gene: gene.name,
      value: gene.value,
      pinnedDown: Number(isPinnedDown(gene)),
      triedBelow: gene.tried[0],
      worseBelow: Number(gene.worse[0]),
      triedAbove: gene.tried[1],
      worseAbove: Number(gene.worse[1]),
      tradesWith: gene.tradesWith.join(" "),
      finding: findingWords(gene),
    })),
  );
  if (rows.length === 0)
    throw new InputError(
      'This fit has not finished, so its genes have not been tested. "flockwork resume" finishes it.',
    );
  return rows;
}
