import { chromosomeOf, type Genes, genomeFrom } from "@flockwork/core";
import { duelFlocks } from "@flockwork/ga";
import type { JSX } from "preact";
import { href, wholeNumberIn } from "../../browser/route.ts";
import type { DuelSetup } from "../../flocks/duel-setup.ts";
import {
  type FlockLabel,
  handTunedLabel,
  labelFor,
  withDistinctColours,
} from "../../flocks/labels.ts";
import { shownMatchesOf, testMatches } from "../../matches/duel-matches.ts";
import { Player } from "../../player/player.tsx";
import { MatchChoice } from "../../ui/match-choice.tsx";

export function TournamentMatch(props: {
  id: string;
  names: string[];
  setup: DuelSetup;
  genes: Genes[];
  query: URLSearchParams;
}): JSX.Element {
  const { id, names, setup, genes, query } = props;
  const { experiment, flock } = setup;
  // In the tournament's head-to-head matches, the earlier entrant flew as blue, so the pair is sorted.
  const pair = ["first", "second"]
    .map((key, i) => wholeNumberIn(query, key, names.length - 1) ?? i)
    .sort((a, b) => a - b);
  const [first, second] = duelFlocks(experiment, flock).map((name, i) =>
    genomeFrom(chromosomeOf(experiment, name), genes[pair[i]]),
  );
  const flocks = withDistinctColours(
    experiment,
    flock,
    pair.map(
      (i): FlockLabel =>
        names[i] === "hand-tuned"
          ? handTunedLabel(experiment, flock)
          : labelFor(experiment, names[i].endsWith("@red") ? "red" : flock, names[i]),
    ),
  );
  const matches = testMatches(setup, [first, second], Math.ceil(experiment.test.matches / 2));
  const match = wholeNumberIn(query, "match", matches.length - 1) ?? 0;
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
        shownMatches={shownMatchesOf(setup, [first, second], flocks, seed, swapped)}
        query={query}
      />
    </>
  );
}
