import { chromosomeOf, type Genes, genomeFrom, hasRival } from "@flockwork/core";
import { duelFlocks, type Experiment } from "@flockwork/ga";
import type { JSX } from "preact";
import { apart, handTuned, type Named } from "../flocks.ts";
import { showingsOf, testMatches } from "../player/matches.ts";
import { Player } from "../player/player.tsx";
import { MatchChoice } from "../replay/match-choice.tsx";
import { href, wholeIn } from "../route.ts";

export function TournamentMatch(props: {
  id: string;
  names: string[];
  experiment: Experiment;
  genes: Genes[];
  query: URLSearchParams;
}): JSX.Element {
  const { id, names, experiment, genes, query } = props;
  // The earlier entrant flew as blue.
  const pair = ["first", "second"]
    .map((key, i) => wholeIn(query, key, names.length - 1) ?? i)
    .sort((a, b) => a - b);
  const [first, second] = duelFlocks(experiment).map((flock, i) =>
    genomeFrom(chromosomeOf(experiment, flock), genes[pair[i]]),
  );
  const flocks = apart(
    pair.map(
      (i): Named =>
        names[i] === "hand-tuned"
          ? handTuned(experiment)
          : { name: names[i], colour: names[i].endsWith("@red") ? "red" : "blue" },
    ),
  );
  const played = Math.ceil(experiment.test.matches / 2) * (hasRival(experiment) ? 2 : 1);
  const matches = testMatches(experiment, [first, second]).slice(0, played);
  const match = wholeIn(query, "match", matches.length - 1) ?? 0;
  const { seed, swapped } = matches[match].fixture;
  return (
    <>
      <div class="toolbar">
        <a class="button" href={href(["tournament", id])}>
          Back to the table
        </a>
        <MatchChoice matches={matches} match={match} />
      </div>
      <Player
        scenario={experiment}
        showings={showingsOf(experiment, [first, second], flocks, seed, swapped)}
        query={query}
      />
    </>
  );
}
