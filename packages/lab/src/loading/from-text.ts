import type { Experiment } from "@flockwork/ga";
import { InputError } from "../errors/errors.ts";
import { quoted } from "../errors/suggest.ts";
import { withFlockNamesChecked } from "../experiment/misspelt-flocks.ts";
import { presetSources } from "../experiment/overrides.ts";
import { resolveExperiment } from "../experiment/resolve.ts";
import { parseSource } from "../input/document.ts";
import { LIMITS } from "../input/limits.ts";
import { notesOn } from "../warnings/notes.ts";
import { warningsAbout } from "../warnings/scale.ts";

/** The seed of a text that sets none. The command line draws a random one, but a link must always give the same run. */
const USUAL_SEED = 1;

/**
 * Reads an experiment from a text. The text may come from a stranger's link, so no file that it names is ever read.
 * Each error begins with `name` and the line.
 */
export function experimentInText(
  text: string,
  name: string,
  evolving: boolean,
): { experiment: Experiment; warnings: string[] } {
  if (text.length > LIMITS.fileBytes)
    throw new InputError(`${name} is larger than the limit of ${LIMITS.fileBytes >> 10} KB.`);
  if (text.trim() === "") throw new InputError(`${name} is empty.`);
  const source = parseSource(text.replace(/[\u00A0\u202F]/g, " "), name);
  const refuse = (reference: string): never => {
    throw new InputError(
      `${name} names the flock ${quoted(reference)}, but the studio reads no files. Write its genes in its place, as in { genes: { food.near: 2 } }.`,
    );
  };
  const sources = [
    ...presetSources([source]),
    { name: "the studio", data: { seed: USUAL_SEED } },
    source,
  ];
  const experiment = resolveExperiment(withFlockNamesChecked(sources, []), {
    evolving,
    fallbackName: name.replace(/\.\w+$/, ""),
    readSources: refuse,
    readRival: refuse,
  });
  return { experiment, warnings: [...notesOn(experiment, evolving), ...warningsAbout(experiment)] };
}
