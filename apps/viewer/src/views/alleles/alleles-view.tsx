// The Alleles view: how the values of each gene or trait were spread over the population, generation by generation.

import { count, type GeneOrTrait, genesAndTraitsOf, type Listing } from "@flockwork/analysis";
import { chromosomeOf } from "@flockwork/core";
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { setQuery, wholeNumberIn } from "../../browser/route.ts";
import { axisOf } from "../../charts/alleles.ts";
import { useApi } from "../../data/api.ts";
import { useLoaded } from "../../data/loaded.ts";
import type { RunViewProps } from "../../run/run-view.ts";
import { Select } from "../../ui/fields.tsx";
import { GenerationSlider } from "../../ui/generation-slider.tsx";
import { Await } from "../../ui/states.tsx";
import { AlleleCard } from "./allele-card.tsx";
import { SelectionCard, TopAlleles } from "./findings.tsx";
import {
  hasSameGenes,
  independentEndings,
  loadHistories,
  populationAt,
  type RunHistory,
} from "./histories.ts";
import { Summary } from "./summary.tsx";

function Charts(
  props: RunViewProps & { histories: RunHistory[]; genesOrTraits: GeneOrTrait[]; wanted: number },
): JSX.Element {
  const { side, histories, genesOrTraits, wanted } = props;
  const [{ history }] = histories;
  const shown = useMemo(
    () =>
      genesOrTraits.map((geneOrTrait) => ({ geneOrTrait, locus: axisOf(geneOrTrait, history) })),
    [genesOrTraits, history],
  );
  const loaded = useLoaded(JSON.stringify([wanted, histories.map(({ id }) => id)]), () =>
    Promise.all(histories.map((run) => populationAt(run, side.flock, wanted))),
  );
  const selection = useMemo(
    () => <SelectionCard genesOrTraits={genesOrTraits} endings={independentEndings(histories)} />,
    [histories, genesOrTraits],
  );
  return (
    <Await loaded={loaded} what="the generation">
      {(populations) => (
        <>
          <Summary {...props} shown={shown} first={history[0].genomes} now={populations[0]} />
          <div class="grid small">
            {shown.map((charted) => (
              <AlleleCard
                key={charted.geneOrTrait.name}
                {...props}
                {...charted}
                history={history}
                populations={populations}
              />
            ))}
          </div>
          <div class="grid">
            {selection}
            {genesOrTraits[0].kind === "gene" && (
              <TopAlleles genes={genesOrTraits} {...populations[0]} />
            )}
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
  const histories = useLoaded(JSON.stringify([overlaid, run.summary.generations]), () =>
    loadHistories(run, side.flock, overlaid),
  );
  const listing = useApi<Listing>("api/runs").data;
  const candidates = useMemo(
    () => (listing?.runs ?? []).filter((entry) => hasSameGenes(run, side.flock, entry)),
    [listing],
  ).filter(({ id }) => ![run.id, ...overlaid].includes(id));
  const { genes, traits, frozen } = useMemo(() => {
    const chromosome = chromosomeOf(run.experiment, side.flock);
    const [genes, traits] = ["gene", "trait"].map((kind) =>
      genesAndTraitsOf(chromosome).filter((one) => one.kind === kind),
    );
    return {
      genes,
      traits,
      frozen: chromosome.genes.filter((gene) => gene.frozen).map(({ name }) => name),
    };
  }, [run.id]);
  const show = query.get("show") === "genes" || traits.length === 0 ? "genes" : "traits";
  const stops = histories.data?.[0].history.map(({ generation }) => generation) ?? [0];
  const wanted = wholeNumberIn(query, "g", stops[stops.length - 1]) ?? stops[stops.length - 1];
  return (
    <>
      <p class="about terms">
        A <em>gene</em> is one number in the boids’ rules, and an <em>allele</em> is its value in
        one genome. A <em>trait</em> is what one or more genes amount to, such as the strength of a
        force.
      </p>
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
      <Await loaded={histories} what="the alleles">
        {(data) => (
          <Charts
            {...props}
            histories={data}
            genesOrTraits={show === "genes" ? genes : traits}
            wanted={wanted}
          />
        )}
      </Await>
      <p class="lead">
        {traits.length < genes.length &&
          ` Some genes matter only through their ratio, so these ${genes.length} genes make only ${count(traits.length, "trait")}. If two such genes both double, their trait stays the same.`}
        {frozen.length > 0 &&
          ` These genes are frozen, so the search does not change them, and they have no chart: ${frozen.join(", ")}.`}
      </p>
    </>
  );
}
