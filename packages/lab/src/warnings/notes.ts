import { headStartNotes, quirkNotes } from "@flockwork/analysis";
import { hasTracks } from "@flockwork/core";
import type { Experiment } from "@flockwork/ga";
import { InputError } from "../errors/errors.ts";
import { printable } from "../errors/suggest.ts";
import { noEffectWarnings } from "./no-effect.ts";
import { alwaysZeroTerms, searchWarnings } from "./scoring.ts";

/**
 * Notes on what a user's experiment allows but probably does not mean. It throws if the experiment was fitted to tracks
 * that are not loaded.
 */
export function notesOn(experiment: Experiment, evolving = false): string[] {
  const digest = experiment.tracks?.data?.digest;
  if (digest && !hasTracks(digest))
    throw new InputError(
      'This experiment was fitted to tracks, which only its run holds. Fit it to them again with "flockwork fit", or add --set tracks=null to play it without them.',
    );
  const finders = [
    noEffectWarnings,
    alwaysZeroTerms,
    quirkNotes,
    ...(evolving ? [headStartNotes, searchWarnings] : []),
  ];
  return finders.flatMap((find) => find(experiment)).map(printable);
}
