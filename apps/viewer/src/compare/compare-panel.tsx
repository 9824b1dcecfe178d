// Lets the reader choose two genomes, tune one of them, change the world, watch a match and ask for a verdict. Both a
// run's Compare view and a preset's page show this.

import { type Listing, lostSettingsSentence, type RunDetail } from "@flockwork/analysis";
import { chromosomeOf, flockNames, genomeFrom, namedGenes } from "@flockwork/core";
import { duelFlocks, inequalities, lostSettings, withSharedGeneLayouts } from "@flockwork/ga";
import type { ComponentChildren, JSX } from "preact";
import { setQuery, wholeNumberIn } from "../browser/route.ts";
import { useApi } from "../data/api.ts";
import { useLoaded } from "../data/loaded.ts";
import { type DuelSetup, isHeadToHead } from "../flocks/duel-setup.ts";
import { extraLabel, withDistinctColours } from "../flocks/labels.ts";
import { shownMatchesOf } from "../matches/duel-matches.ts";
import { Player } from "../player/player.tsx";
import { NumberField } from "../ui/fields.tsx";
import { Await } from "../ui/states.tsx";
import { CompareCard } from "./compare-card.tsx";
import { type Chosen, FlockChoice, misfitIn, resolveChoice } from "./flock-choice.tsx";
import { GeneSliders, tunedIn } from "./gene-sliders.tsx";
import { WorldSliders, worldIn } from "./world-sliders.tsx";

const MAX_SEED = 2 ** 48;

interface Props {
  setup: DuelSetup;
  run?: RunDetail;
  query: URLSearchParams;
}

function ChosenPair({
  setup: { experiment: own, flock, champions },
  run,
  query,
  chosen,
  seed,
}: Props & { chosen: Chosen[]; seed: number }): JSX.Element {
  const given = withSharedGeneLayouts(
    own,
    chosen.flatMap(({ layout }) => layout ?? []),
    flock,
  );
  const experiment = worldIn(query, given, flock);
  const setup = { experiment, flock, champions };
  const chromosomes = duelFlocks(experiment, flock).map((name) => chromosomeOf(experiment, name));
  const [first, second] = chosen.map(({ genes }, i) => genomeFrom(chromosomes[i], genes));
  const tuned = tunedIn(query, first, chromosomes[0]);
  const genomes = [tuned ?? first, second] as const;
  const flocks = withDistinctColours(
    experiment,
    flock,
    [tuned ? extraLabel(experiment, "the flock you tuned") : chosen[0], chosen[1]].map(
      ({ name, colour }) => ({ name, colour }),
    ),
  );
  const fitsBlue = !misfitIn(setup, 0, chosen[1]);
  const secondAsBlue = fitsBlue ? genomeFrom(chromosomes[0], chosen[1].genes) : undefined;
  const amongOthers = !isHeadToHead(own, flock) && flockNames(own).length > 1;
  const title = `Tune the first flock${amongOthers ? `, which flies as ${flock}` : ""}`;
  const losses = chosen.flatMap(({ name, origin }) => {
    const lost = origin ? lostSettings(origin, own, flock) : [];
    return lost.length > 0 ? lostSettingsSentence(name, lost) : [];
  });
  return (
    <>
      {[...new Set(losses)].map((text) => (
        <p class="lead">{text}</p>
      ))}
      <div class="compare">
        <Player
          scenario={experiment}
          shownMatches={shownMatchesOf(setup, genomes, flocks, seed)}
          query={query}
        >
          {first.length > 0 && (
            <GeneSliders
              title={title}
              flock={flock}
              chromosome={chromosomes[0]}
              genome={genomes[0]}
            />
          )}
          <WorldSliders
            given={given}
            experiment={experiment}
            flock={flock}
            tuned={tuned && namedGenes(chromosomes[0], tuned)}
          />
        </Player>
        <CompareCard
          {...{ setup, genomes, secondAsBlue, flocks, query }}
          ownFitness={run?.summary.ownFitness}
        />
      </div>
    </>
  );
}

/** Any `children` are further controls, which stand first in the toolbar. */
export function ComparePanel(props: Props & { children?: ComponentChildren }): JSX.Element {
  const { setup, run, query } = props;
  const { experiment, flock } = setup;
  const listing = useApi<Listing>("api/runs").data;
  const champion = run?.summary.champions[flock];
  // The champion normally flies second, as red. If red has other forces or other settings than blue, the champion flies
  // first, as blue, which is what it was evolved for.
  const defaults = !champion
    ? ["hand-tuned", "hand-tuned"]
    : misfitIn(setup, 1, champion) || inequalities(experiment, flock).length > 0
      ? ["champion", "hand-tuned"]
      : ["hand-tuned", "champion"];
  const choices = ["first", "second"].map((key, i) => query.get(key) ?? defaults[i]);
  const loaded = useLoaded(JSON.stringify(choices), async () => {
    const chosen = await Promise.all(choices.map((choice) => resolveChoice(choice, setup, run)));
    const widened = withSharedGeneLayouts(
      experiment,
      chosen[0].layout && [chosen[0].layout],
      flock,
    );
    for (const [place, one] of chosen.entries()) {
      const misfit = misfitIn({ ...setup, experiment: widened }, place, one);
      if (misfit)
        throw new Error(
          `The genes of ${one.name} cannot be used here, because ${misfit} does not fit this experiment. Choose another flock above.`,
        );
    }
    return chosen;
  });
  const seed = wholeNumberIn(query, "seed", MAX_SEED) ?? 1;
  const shared = { setup, run, listing };
  return (
    <>
      <div class="toolbar">
        {props.children}
        <FlockChoice
          label="First flock"
          choice={choices[0]}
          place={0}
          {...shared}
          onChange={(first) => setQuery({ first, genes: null })}
        />
        <FlockChoice
          label="Second flock"
          choice={choices[1]}
          place={1}
          {...shared}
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
        {(chosen) => <ChosenPair {...props} chosen={chosen} seed={seed} />}
      </Await>
    </>
  );
}
