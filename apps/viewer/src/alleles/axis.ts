import type { Character, History } from "@flockwork/analysis";
import type { Locus } from "@flockwork/core";

/** A trait's bounds span up to twenty powers of ten, so its axis covers only what the run reached. */
export function axisOf(character: Character, history: History): Locus {
  if (character.kind === "gene" || character.linear || character.max <= 1.01e4 * character.min)
    return character;
  let reach = 100;
  for (const genome of history.flatMap(({ genomes }) => genomes)) {
    const ratio = character.of(genome) / character.handTuned;
    reach = Math.max(reach, ratio, 1 / ratio);
  }
  reach = 10 ** Math.ceil(Math.log10(reach) + 0.01);
  return { ...character, min: character.handTuned / reach, max: character.handTuned * reach };
}
