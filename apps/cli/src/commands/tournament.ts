import {
  figure,
  type League,
  leaguesOf,
  marginUnit,
  type TournamentResult,
  withInterval,
} from "@flockwork/analysis";
import { InputError, isTournamentPath, playTournament, readFlocks } from "@flockwork/lab";
import { type ComparisonFlags, withReferee } from "../comparison-flags.ts";
import { colours, command, print, table } from "../display/print.ts";
import { Progress } from "../display/progress.ts";
import { writeOutput } from "../output-file.ts";

function describe(result: TournamentResult, out?: string): string[] {
  const { flocks, unscored } = result;
  const [{ unit, value }, ...beside] = leaguesOf(result);
  const { matrix, ranking } = value;
  const order = ranking.map(({ flock }) => flocks.indexOf(flock));
  const marginIn = (league: League, name: string): string[] =>
    league.ranking.filter(({ flock }) => flock === name).map(({ margin }) => withInterval(margin));
  const ranks = ranking.map(({ flock, margin, clearWins, clearLosses }, place) => [
    `${place + 1}. ${flock}`,
    withInterval(margin),
    String(clearWins),
    String(clearLosses),
    ...beside.flatMap((other) => marginIn(other.value, flock)),
  ]);
  const cell = (i: number, j: number): string => {
    const margin = matrix[i][j];
    return margin ? figure(margin.mean) + (margin.low > 0 || margin.high < 0 ? "*" : " ") : "";
  };
  const rows = order.map((i, place) => [ranks[place][0], ...order.map((j) => cell(i, j))]);
  return [
    `${result.experiment}, seed ${result.seed}. Margins are in ${marginUnit(unit)}.`,
    unscored ? `There is no ranking in fitness. ${unscored}` : "",
    table(
      [
        "flock",
        "mean margin (95 %)",
        "clear wins",
        "clear losses",
        ...beside.map((other) => `in ${other.unit}`),
      ],
      ranks,
    ),
    table(
      ["row's margin over column (* clear)", ...order.map((_, place) => `${place + 1}.`)],
      rows,
    ),
    out
      ? `See it: ${colours.cyan(command("view", out))}`
      : "Add --out NAME.tournament.json to keep this for the dashboard.",
  ];
}

export default async function tournament(
  references: string[],
  flags: ComparisonFlags & { out?: string },
): Promise<void> {
  const { out } = flags;
  if (out !== undefined && !isTournamentPath(out)) {
    throw new InputError(
      `The dashboard knows a tournament by a name that ends in tournament.json, unlike ${out}.`,
    );
  }
  const entrants = readFlocks(references);
  const progress = new Progress();
  const result = await withReferee(entrants, flags, (referee) =>
    playTournament(referee, entrants, (done, total) =>
      progress.update(done / total, (eta) => `pair ${done}/${total}  ${eta}`),
    ),
  ).finally(() => progress.stop());
  print(flags.json, result, () => describe(result, out));
  if (out !== undefined) writeOutput(out, (append) => append(`${JSON.stringify(result)}\n`));
}
