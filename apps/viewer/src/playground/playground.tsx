import type { Listing, RunDetail } from "@flockwork/analysis";
import { type Chromosome, chromosomeOf, type Genome, hasRival, isPlayable } from "@flockwork/core";
import { duelFixtures, type Experiment, evenlyMatched, secondFlock } from "@flockwork/ga";
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { useAnswer, useLoaded } from "../api.ts";
import { Player } from "../player/player.tsx";
import { setQuery, wholeIn } from "../route.ts";
import { NumberField } from "../ui/parts.tsx";
import { Await } from "../ui/states.tsx";
import { CompareCard, MATCH_COUNTS } from "./compare-card.tsx";
import { FlockChoice, resolveChoice } from "./flock-choice.tsx";
import { GeneSliders } from "./gene-sliders.tsx";

const MAX_SEED = 2 ** 48;

/** The sliders' alleles from the URL, if it holds a whole and usable set. */
function tunedIn(query: URLSearchParams, chosen: Genome, { genes }: Chromosome): Genome | null {
  const alleles = query.get("genes")?.split("_").map(Number);
  const usable =
    alleles?.length === chosen.length &&
    alleles.every(
      (allele, i) =>
        allele === chosen[i] ||
        (isPlayable(genes[i], allele) && (genes[i].linear || allele > 1e-15)),
    );
  return usable ? alleles : null;
}

export function Playground({
  experiment: given,
  run,
  query,
}: {
  experiment: Experiment;
  run?: RunDetail;
  query: URLSearchParams;
}): JSX.Element {
  const listing = useAnswer<Listing>("api/runs").data;
  const experiment = useMemo(() => evenlyMatched(given), [given]);
  const chromosomes = (["blue", secondFlock(experiment)] as const).map((name) =>
    chromosomeOf(experiment, name),
  );
  // Where red has other forces, the champion can only fly as blue.
  const either = chromosomes[0].genes.every(({ name }) =>
    chromosomes[1].genes.some((gene) => gene.name === name),
  );
  const champion = run ? "champion" : "hand-tuned";
  const choices = [
    query.get("first") ?? (either ? "hand-tuned" : champion),
    query.get("second") ?? (either ? champion : "hand-tuned"),
  ];
  const loaded = useLoaded(JSON.stringify(choices), () =>
    Promise.all(choices.map((choice, i) => resolveChoice(choice, chromosomes[i], run))),
  );
  const seed = wholeIn(query, "seed", MAX_SEED) ?? 1;
  const matches = MATCH_COUNTS.find((n) => String(n) === query.get("matches")) ?? 200;
  return (
    <>
      <div class="toolbar">
        <FlockChoice
          label="First flock"
          choice={choices[0]}
          run={run}
          listing={listing}
          onChange={(first) => setQuery({ first, genes: null })}
        />
        <FlockChoice
          label="Second flock"
          choice={choices[1]}
          run={run}
          listing={listing}
          onChange={(second) => setQuery({ second })}
        />
        <NumberField
          label="Seed to watch"
          value={seed}
          max={MAX_SEED}
          onChange={(value) => setQuery({ seed: value, step: null })}
        />
      </div>
      <Await loaded={loaded} what="the flocks">
        {([first, second]) => {
          const tuned = tunedIn(query, first.genome, chromosomes[0]);
          const names: [string, string] = [tuned ? "the flock you tuned" : first.name, second.name];
          const genomes = [tuned ?? first.genome, second.genome] as const;
          const fixtures = duelFixtures(experiment, genomes, seed);
          const alone = fixtures.map((fixture, i) => ({ title: names[i], fixture }));
          const showings = hasRival(experiment)
            ? [{ title: `Blue: ${names[0]}. Red: ${names[1]}.`, fixture: fixtures[0] }]
            : alone.slice(0, genomes[0].join() === genomes[1].join() ? 1 : 2);
          return (
            <div class="workbench">
              <div>
                <CompareCard
                  key={JSON.stringify([genomes, matches])}
                  experiment={experiment}
                  genomes={genomes}
                  matches={matches}
                  names={names}
                  ownFitness={run?.summary.ownFitness}
                />
                <Player scenario={experiment} showings={showings} query={query} />
              </div>
              {chromosomes[0].genes.length > 0 && (
                <GeneSliders
                  chromosome={chromosomes[0]}
                  genome={genomes[0]}
                  onChange={(genome) => setQuery({ genes: genome?.join("_") }, "replace")}
                />
              )}
            </div>
          );
        }}
      </Await>
    </>
  );
}
