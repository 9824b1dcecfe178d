// The Generation view: a match of each genome of one generation, side by side, with charts of their traits.

import { count, evenlySpaced, figure, genesAndTraitsOf } from "@flockwork/analysis";
import { chromosomeOf } from "@flockwork/core";
import { type Cohort, matchesOf, ranking } from "@flockwork/ga";
import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { wholeNumberIn } from "../../browser/route.ts";
import { fetchApi, isStatic, nearestStoredGeneration, runPath } from "../../data/api.ts";
import { useLoaded } from "../../data/loaded.ts";
import { trainingLabels } from "../../flocks/match-labels.ts";
import { mostTiles, type Tile, Wall } from "../../player/wall.tsx";
import { viewHref } from "../../run/links.ts";
import { championOf, colourOf, type RunViewProps } from "../../run/run-view.ts";
import { GenerationSlider } from "../../ui/generation-slider.tsx";
import { FlockLegend } from "../../ui/parts.tsx";
import { Await } from "../../ui/states.tsx";
import { DescentCard } from "./descent.tsx";
import { GenomeTable } from "./genome-table.tsx";
import { Parallel } from "./parallel.tsx";
import { type Brushes, passes, type Ranked } from "./ranked.ts";
import { Scatter } from "./scatter.tsx";

/** The button "Play generations" shows at most `stops` generations, each for `pause` milliseconds. */
const PLAYING = { stops: 40, pause: 1500 };

function Generation(props: RunViewProps & { generation: number; cohort: Cohort }): JSX.Element {
  const { run, side, query, generation, cohort } = props;
  const { experiment } = run;
  const best = championOf(props);
  const [brushes, setBrushes] = useState<Brushes>({});
  const genesAndTraits = useMemo(
    () => genesAndTraitsOf(chromosomeOf(experiment, side.flock)),
    [run.id],
  );
  const traits = genesAndTraits.filter(({ kind }) => kind === "trait");
  const ranked = useMemo(
    () =>
      ranking(cohort.members).map((slot, place): Ranked => {
        const { genome, fitness } = cohort.members[slot];
        const values = {
          fitness,
          ...Object.fromEntries(traits.map(({ name, of }) => [name, of(genome)])),
        };
        const isChampion = best?.generation === generation && best.slot === slot;
        const href = viewHref(props, "replay", { g: generation, slot });
        return {
          slot,
          rank: place + 1,
          genome,
          values,
          href,
          isChampion,
          faint: !passes(values, brushes),
        };
      }),
    [cohort, brushes, best?.generation, best?.slot],
  );
  const tiles = useMemo(() => {
    const tileOf = ({ slot, rank, values, href, faint, isChampion }: Ranked): Tile => ({
      fixture: matchesOf(cohort, slot, experiment.ga)[0].fixture,
      caption: (
        <>
          <b>{isChampion ? "★ Champion" : `#${rank}`}</b>
          {isChampion ? `#${rank}` : `fitness ${figure(values.fitness)}`}
        </>
      ),
      description: `Rank ${rank}, fitness ${figure(values.fitness)}: genome ${slot}${isChampion ? ", the champion" : ""}`,
      href,
      faint,
      marked: isChampion,
    });
    const places = evenlySpaced(ranked.length, mostTiles(experiment));
    const own = ranked
      .filter(({ isChampion }, place) => isChampion || places.includes(place))
      .map(tileOf);
    if (!side.champion || ranked.some(({ isChampion }) => isChampion)) return own;
    const [{ fixture }] = own;
    const guest: Tile = {
      fixture: { ...fixture, genomes: { ...fixture.genomes, [side.flock]: [side.champion] } },
      caption: <b>★ Champion</b>,
      description: `The champion, which is from generation ${best?.generation}`,
      href: viewHref(props, "replay"),
      marked: true,
    };
    return [...own, guest];
  }, [ranked]);
  const sampled = Math.min(ranked.length, mostTiles(experiment));
  const colour = colourOf(props);
  const labels = trainingLabels(experiment, side.flock, generation, { name: "the genome", colour });
  return (
    <>
      <p class="about">
        {sampled < ranked.length
          ? `${sampled} of this generation’s ${count(ranked.length, "genome")}, sampled evenly from the best to the worst,`
          : `All ${count(ranked.length, "genome")} of this generation`}{" "}
        fly here from the same random start. A genome is one set of genes. Under each are its rank
        and its fitness, which is its score over all its matches. Click one to watch it.{" "}
        {best &&
          best.generation !== generation &&
          `The run’s champion is from generation ${best.generation}, and is shown last for comparison. `}
        {experiment.ga.arena === "shared" && "Genomes that shared a flock show the same match. "}
        <FlockLegend labels={labels} />
      </p>
      <Wall scenario={experiment} labels={labels} tiles={tiles} query={query} />
      <Parallel {...{ traits, ranked, brushes, generation }} colour={colour} onBrush={setBrushes} />
      <div class="grid">
        <Scatter {...{ genesAndTraits, ranked, generation, query }} colour={colour} />
        <DescentCard {...props} traits={traits} />
      </div>
      <GenomeTable ranked={ranked} />
    </>
  );
}

export function GenerationView(props: RunViewProps): JSX.Element {
  const { run, side, query } = props;
  const { generations } = run.summary;
  const held = (wanted: number): number => nearestStoredGeneration(run.id, side.flock, wanted);
  const generation = held(wholeNumberIn(query, "g", generations - 1) ?? generations - 1);
  const loaded = useLoaded(String(generation), async () => ({
    generation,
    cohort: await fetchApi<Cohort>(runPath(run.id, side.flock, generation)),
  }));
  const stops = evenlySpaced(generations, PLAYING.stops).map(held);
  return (
    <>
      <GenerationSlider generation={generation} stops={stops} pause={PLAYING.pause} />
      <Await loaded={loaded} what="the generation">
        {(data) => <Generation {...props} {...data} />}
      </Await>
      {isStatic && new Set(stops).size < generations && (
        <p class="about">
          This copy of the run holds only some generations. “flockwork view” has them all.
        </p>
      )}
    </>
  );
}
