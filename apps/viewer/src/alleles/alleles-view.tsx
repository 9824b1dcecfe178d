import { type Character, charactersOf, count, type Listing } from "@flockwork/analysis";
import { chromosomeOf } from "@flockwork/core";
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { useAnswer, useLoaded } from "../api.ts";
import type { RunViewProps } from "../pages/run-view.ts";
import { setQuery, wholeIn } from "../route.ts";
import { GenerationSlider } from "../ui/generation-slider.tsx";
import { Select } from "../ui/parts.tsx";
import { Await } from "../ui/states.tsx";
import { axisOf } from "./axis.ts";
import { CharacterCard } from "./character-card.tsx";
import { SelectionCard, TopAlleles } from "./findings.tsx";
import { Summary } from "./summary.tsx";
import { hasSameGenes, independentEndings, populationAt, type Track, tracksOf } from "./tracks.ts";

function Charts(
  props: RunViewProps & { tracks: Track[]; characters: Character[]; wanted: number },
): JSX.Element {
  const { side, tracks, characters, wanted } = props;
  const [{ history }] = tracks;
  const shown = useMemo(
    () => characters.map((character) => ({ character, locus: axisOf(character, history) })),
    [characters, history],
  );
  const loaded = useLoaded(JSON.stringify([wanted, tracks.map(({ id }) => id)]), () =>
    Promise.all(tracks.map((track) => populationAt(track, side.flock, wanted))),
  );
  const selection = useMemo(
    () => <SelectionCard characters={characters} endings={independentEndings(tracks)} />,
    [tracks, characters],
  );
  return (
    <Await loaded={loaded} what="the generation">
      {(populations) => (
        <>
          <Summary {...props} shown={shown} first={history[0].genomes} now={populations[0]} />
          <div class="grid small">
            {shown.map((charted) => (
              <CharacterCard
                key={charted.character.name}
                {...props}
                {...charted}
                history={history}
                populations={populations}
              />
            ))}
          </div>
          <div class="grid">
            {selection}
            {characters[0].kind === "gene" && <TopAlleles genes={characters} {...populations[0]} />}
          </div>
        </>
      )}
    </Await>
  );
}

export function AllelesView(props: RunViewProps): JSX.Element {
  const { run, side, query } = props;
  const overlaid = (query.get("with") ?? "").split("|").filter(Boolean);
  const setOverlaid = (ids: string[]): void => setQuery({ with: ids.join("|") });
  const tracks = useLoaded(JSON.stringify([overlaid, run.summary.generations]), () =>
    tracksOf(run, side.flock, overlaid),
  );
  const listing = useAnswer<Listing>("api/runs").data;
  const candidates = useMemo(
    () => (listing?.runs ?? []).filter((entry) => hasSameGenes(run, side.flock, entry)),
    [listing],
  ).filter(({ id }) => ![run.id, ...overlaid].includes(id));
  const { genes, traits, frozen } = useMemo(() => {
    const chromosome = chromosomeOf(run.experiment, side.flock);
    const [genes, traits] = ["gene", "trait"].map((kind) =>
      charactersOf(chromosome).filter((one) => one.kind === kind),
    );
    return {
      genes,
      traits,
      frozen: chromosome.genes.filter((gene) => gene.frozen).map(({ name }) => name),
    };
  }, [run.id]);
  const show = query.get("show") === "genes" || traits.length === 0 ? "genes" : "traits";
  const stops = tracks.data?.[0].history.map(({ generation }) => generation) ?? [0];
  const wanted = wholeIn(query, "g", stops[stops.length - 1]) ?? stops[stops.length - 1];
  return (
    <>
      <div class="toolbar sticky">
        <Select
          label="Chart"
          value={show}
          options={[
            ["traits", count(traits.length, "trait")],
            ["genes", count(genes.length, "gene")],
          ]}
          onChange={(value) => setQuery({ show: value })}
        />
        {candidates.length > 0 && (
          <Select
            label="Overlay another run"
            value=""
            options={[["", "Choose…"], ...candidates.map(({ id }): [string, string] => [id, id])]}
            onChange={(id) => setOverlaid([...overlaid, id])}
          />
        )}
        {overlaid.map((id) => (
          <button
            key={id}
            type="button"
            aria-label={`Remove ${id}`}
            onClick={() => setOverlaid(overlaid.filter((other) => other !== id))}
          >
            {id} ×
          </button>
        ))}
        <GenerationSlider generation={wanted} stops={stops} pause={200} />
      </div>
      <Await loaded={tracks} what="the alleles">
        {(data) => (
          <Charts
            {...props}
            tracks={data}
            characters={show === "genes" ? genes : traits}
            wanted={wanted}
          />
        )}
      </Await>
      <p class="lead">
        A <em>gene</em> is one number that tunes a force or the flock, and an <em>allele</em> is the
        value it has in one genome. A <em>trait</em> is what a force’s genes amount to.
        {traits.length < genes.length &&
          ` Genes act in ratios, so these ${genes.length} make only ${count(traits.length, "trait")}: a gene can wander while its trait stands still.`}
        {frozen.length > 0 && ` These are frozen, and so have no chart: ${frozen.join(", ")}.`} In a
        heat map, stronger colour is more genomes.
      </p>
    </>
  );
}
