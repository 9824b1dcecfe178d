import {
  count,
  figure,
  RACE_NOTE,
  type Race,
  raceSentences,
  withInterval,
} from "@flockwork/analysis";
import { colours, table, wrapped } from "./print.ts";

/** For each flock of each race, its matrix and what that shows. */
export function racesText(races: Race[]): string[] {
  if (races.length === 0) return [];
  const sides = races.flatMap((race) =>
    race.sides.map((side) => {
      const { flock, against, scores } = side;
      const rows = scores.map((row, era) => [
        `${flock} of generation ${race.generations[era]}`,
        ...row.map(figure),
      ]);
      return [
        colours.bold(`The score of ${flock} against ${against}`),
        table([`${against} of generation`, ...race.generations.map(String)], rows),
        wrapped(raceSentences(race, side), "  "),
      ].join("\n");
    }),
  );
  const method = `${RACE_NOTE} Each cell is a mean of ${count(races[0].seeds, "match", "matches")}.`;
  return [colours.dim(wrapped(method, "")), ...sides];
}

const VERDICTS = {
  gains: "gains",
  loses: "loses",
  circles: "goes in circles",
  unclear: "no clear change",
};

/** A line for each flock of each race, where their matrices would fill too many screens. */
export function racesOutline(races: Race[]): string {
  const rows = races.flatMap(({ sides }) =>
    sides.map(({ flock, against, whole }) => [
      `${flock} against ${against}`,
      withInterval(whole.lead),
      VERDICTS[whole.verdict],
    ]),
  );
  return [
    colours.bold("Are later champions better than earlier ones?"),
    table(["race", "later score minus earlier", "verdict"], rows),
  ].join("\n");
}
