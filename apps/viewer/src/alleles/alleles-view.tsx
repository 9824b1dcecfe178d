import {
  charactersOf,
  type Ending,
  type History,
  type Listing,
  type RunDetail,
} from "@flockwork/analysis";
import { chromosomeOf, type FlockName, type Genome } from "@flockwork/core";
import type { Cohort } from "@flockwork/ga";
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { ask, isReport, runPath, useAnswer, useLoaded } from "../api.ts";
import type { RunViewProps } from "../pages/run-view.ts";
import { setQuery, wholeIn } from "../route.ts";
import { Select } from "../ui/parts.tsx";
import { Await } from "../ui/states.tsx";
import { CharacterCard } from "./character-card.tsx";
import { ChangeCard, SelectionCard, TopAlleles } from "./findings.tsx";
import { GenerationSlider } from "./generation-slider.tsx";

interface Track {
  id: string;
  history: History;
  seed: number;
  /** Only where runs are overlaid. */
  ending: Ending | null;
}

/** This run's history, and those of the runs laid over it, which must have the same genes. */
function tracksOf(run: RunDetail, flock: FlockName, others: string[]): Promise<Track[]> {
  const forcesOf = ({ experiment }: RunDetail): string => experiment.flocks[flock].forces.join();
  const load = async (id: string): Promise<Track> => {
    const detail = id === run.id ? run : await ask<RunDetail>(runPath(id));
    if (forcesOf(detail) !== forcesOf(run)) {
      throw new Error(`${id} has other genes than this run, so it cannot be laid over it.`);
    }
    const [history, ending] = await Promise.all([
      ask<History>(runPath(id, flock, "history")),
      others.length > 0 ? ask<Ending | null>(runPath(id, flock, "ending")) : null,
    ]);
    return { id, seed: detail.summary.seed, history, ending };
  };
  return Promise.all([run.id, ...others].map(load)).then((tracks) =>
    tracks.filter(({ history }) => history.length > 0),
  );
}

/** A shorter run stays at its last generation, and a report has only the sampled ones. */
async function populationAt(
  { id, history }: Track,
  flock: FlockName,
  wanted: number,
): Promise<{ label: string; generation: number; genomes: Genome[] }> {
  const sample = history.findLast(({ generation }) => generation <= wanted) ?? history[0];
  if (isReport || sample.generation === wanted || sample === history.at(-1))
    return { label: id, ...sample };
  const { members } = await ask<Cohort>(runPath(id, flock, wanted));
  return { label: id, generation: wanted, genomes: members.map((member) => member.genome) };
}

/** Runs of one seed start from the same genomes, so they count as one. */
function independentEndings(tracks: Track[]): Ending[] {
  return [...new Map(tracks.map(({ seed, ending }) => [seed, ending])).values()].filter(
    (ending) => ending !== null,
  );
}

function Charts({ run, side, query, tracks }: RunViewProps & { tracks: Track[] }): JSX.Element {
  const [{ history }] = tracks;
  const stops = history.map((sample) => sample.generation);
  const wanted = wholeIn(query, "g", stops[stops.length - 1]) ?? stops[stops.length - 1];
  const characters = useMemo(
    () => charactersOf(chromosomeOf(run.experiment, side.flock)),
    [run.id],
  );
  const shown = characters.filter(
    ({ kind }) => kind === (query.get("show") === "traits" ? "trait" : "gene"),
  );
  const loaded = useLoaded(JSON.stringify([wanted, tracks.map(({ id }) => id)]), () =>
    Promise.all(tracks.map((track) => populationAt(track, side.flock, wanted))),
  );
  const traits = characters.filter(({ kind }) => kind === "trait");
  const selection = useMemo(
    () => <SelectionCard traits={traits} endings={independentEndings(tracks)} />,
    [tracks],
  );
  return (
    <Await loaded={loaded} what="the generation">
      {(populations) => {
        const [{ generation, genomes }] = populations;
        return (
          <>
            <div class="grid">
              <ChangeCard
                traits={traits}
                first={history[0].genomes}
                genomes={genomes}
                generation={generation}
              />
              <div>
                {selection}
                <TopAlleles
                  genes={characters.filter(({ kind }) => kind === "gene")}
                  genomes={genomes}
                  generation={generation}
                />
              </div>
            </div>
            <GenerationSlider generation={wanted} stops={stops} />
            <p class="about">
              Each card has a histogram of generation {generation}, and a heat map of the whole run,
              where stronger colour is more genomes. The dashed line is the hand-tuned value. The
              labels say what the histogram shows, not what caused it.
            </p>
            <div class="grid small">
              {shown.map((character) => (
                <CharacterCard
                  key={character.kind + character.name}
                  character={character}
                  history={history}
                  generation={generation}
                  populations={populations}
                />
              ))}
            </div>
          </>
        );
      }}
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
  const candidates = (useAnswer<Listing>("api/runs").data?.runs ?? []).filter(
    (entry) => "summary" in entry && ![run.id, ...overlaid].includes(entry.id),
  );
  const chromosome = chromosomeOf(run.experiment, side.flock);
  const [genes, traits] = [chromosome.genes, chromosome.traits].map((all) =>
    all.filter(({ frozen }) => !frozen),
  );
  const frozen = chromosome.genes.filter((gene) => gene.frozen).map(({ name }) => name);
  return (
    <>
      <p class="lead">
        A <em>gene</em> is one number that tunes a force or the flock, and an <em>allele</em> is the
        value it has in one genome.
        {traits.length < genes.length && (
          <>
            {" "}
            Genes act in ratios, so these {genes.length} make only {traits.length} <em>traits</em>:
            a gene can wander while its trait stands still.
          </>
        )}
        {frozen.length > 0 && ` These are frozen, and so have no chart: ${frozen.join(", ")}.`}
      </p>
      <div class="toolbar">
        <Select
          label="Chart"
          value={query.get("show") ?? "genes"}
          options={[
            ["genes", `${genes.length} genes`],
            ["traits", `${traits.length} traits`],
          ]}
          onChange={(show) => setQuery({ show })}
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
      </div>
      <Await loaded={tracks} what="the alleles">
        {(data) => <Charts {...props} tracks={data} />}
      </Await>
    </>
  );
}
