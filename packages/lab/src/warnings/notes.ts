import { headStartNotes, quirkNotes } from "@flockwork/analysis";
import { hasTracks } from "@flockwork/core";
import type { Experiment } from "@flockwork/ga";
import { InputError } from "../errors/errors.ts";
import { printable } from "../errors/suggest.ts";
import { idleParts } from "./no-effect.ts";
import { emptyScores, idleSearch } from "./scoring.ts";

/** What is allowed in a user's experiment, but perhaps not meant. It refuses one whose tracks are not at hand. */
export function notesOn(experiment: Experiment, evolving = false): string[] {
  const digest = experiment.tracks?.data?.digest;
  if (digest && !hasTracks(digest))
    throw new InputError(
      'This experiment was fitted to tracks, which only its run holds. Fit it to them again with "flockwork fit", or add --set tracks=null to fly it without them.',
    );
  const finders = [
    idleParts,
    emptyScores,
    quirkNotes,
    ...(evolving ? [headStartNotes, idleSearch] : []),
  ];
  return finders.flatMap((find) => find(experiment)).map(printable);
}
