import { chromosomeOf, type Genes, genomeFrom } from "@flockwork/core";
import { duelFlocks } from "@flockwork/ga";
import type { JSX } from "preact";
import { apart, handTuned, type Named, named } from "../flocks/names.ts";
import { showingsOf, testMatches } from "../player/matches.ts";
import { Player } from "../player/player.tsx";
import type { Terms } from "../referee.ts";
import { MatchChoice } from "../replay/match-choice.tsx";
import { href, wholeIn } from "../route.ts";

export function TournamentMatch(props: {
  id: string;
  names: string[];
  terms: Terms;
  genes: Genes[];
  query: URLSearchParams;
}): JSX.Element {
  const { id, names, terms, genes, query } = props;
  const { experiment, flock } = terms;
  // Head to head, the earlier entrant flew as blue.
  const pair = ["first", "second"]
    .map((key, i) => wholeIn(query, key, names.length - 1) ?? i)
    .sort((a, b) => a - b);
  const [first, second] = duelFlocks(experiment, flock).map((name, i) =>
    genomeFrom(chromosomeOf(experiment, name), genes[pair[i]]),
  );
  const flocks = apart(
    experiment,
    flock,
    pair.map(
      (i): Named =>
        names[i] === "hand-tuned"
          ? handTuned(experiment, flock)
          : named(experiment, names[i].endsWith("@red") ? "red" : flock, names[i]),
    ),
  );
  const matches = testMatches(terms, [first, second], Math.ceil(experiment.test.matches / 2));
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
        showings={showingsOf(terms, [first, second], flocks, seed, swapped)}
        query={query}
      />
    </>
  );
}
