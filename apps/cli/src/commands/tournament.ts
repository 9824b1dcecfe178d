import { figure, marginUnit, type TournamentResult, withInterval } from "@flockwork/analysis";
import { Referee } from "@flockwork/ga";
import { InputError, isTournamentPath, LIMITS, playTournament, readFlocks } from "@flockwork/lab";
import { colours, command, print, table } from "../display/print.ts";
import { Progress } from "../display/progress.ts";
import { type DuelFlags, experimentOfDuel } from "../duel-flags.ts";
import { fitnessFrom } from "../flags.ts";
import { writeOutput } from "../output-file.ts";
import { withEvaluator } from "../workers.ts";

function describe(result: TournamentResult, out?: string): string[] {
  const { flocks, matrix, ranking } = result;
  const order = ranking.map(({ flock }) => flocks.indexOf(flock));
  const ranks = ranking.map(({ flock, margin, clearWins, clearLosses }, place) => [
    `${place + 1}. ${flock}`,
    withInterval(margin),
    String(clearWins),
    String(clearLosses),
  ]);
  const cell = (i: number, j: number): string => {
    const margin = matrix[i][j];
    return margin ? figure(margin.mean) + (margin.low > 0 || margin.high < 0 ? "*" : " ") : "";
  };
  const rows = order.map((i, place) => [ranks[place][0], ...order.map((j) => cell(i, j))]);
  return [
    `${result.experiment}, seed ${result.seed}. Margins are in ${marginUnit(result)}.`,
    table(["flock", "mean margin (95 %)", "clear wins", "clear losses"], ranks),
    table(
      ["row over column (* clear by itself)", ...order.map((_, place) => `${place + 1}.`)],
      rows,
    ),
    out
      ? `See it: ${colours.cyan(command("view", out))}`
      : "Add --out NAME.tournament.json to keep this for the dashboard.",
  ];
}

export default async function tournament(
  references: string[],
  flags: DuelFlags & { out?: string },
): Promise<void> {
  const { out } = flags;
  if (
    references.length < 2 ||
    references.length > LIMITS.entrants ||
    new Set(references).size < references.length
  ) {
    throw new InputError(`A tournament takes from 2 to ${LIMITS.entrants} flocks, each once.`);
  }
  if (out !== undefined && !isTournamentPath(out)) {
    throw new InputError(
      `The dashboard knows a tournament by a name that ends in tournament.json, unlike ${out}.`,
    );
  }
  const entrants = readFlocks(references);
  const experiment = experimentOfDuel(entrants, flags);
  const fitness = await fitnessFrom(flags);
  const progress = new Progress();
  const result = await withEvaluator(flags, (evaluator) =>
    playTournament(new Referee(experiment, evaluator, fitness), entrants, (done, total) =>
      progress.update(done / total, (eta) => `pair ${done}/${total}  ${eta}`),
    ),
  ).finally(() => progress.stop());
  print(flags.json, result, () => describe(result, out));
  if (out !== undefined) writeOutput(out, (append) => append(`${JSON.stringify(result)}\n`));
}
