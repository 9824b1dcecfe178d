import type { Descent, GeneOrTrait } from "@flockwork/analysis";
import type { JSX } from "preact";
import { setQuery } from "../../browser/route.ts";
import { Chart } from "../../charts/chart.tsx";
import { dots, line, referenceLine } from "../../charts/layers.ts";
import { fetchApi, runPath } from "../../data/api.ts";
import { useLoaded } from "../../data/loaded.ts";
import { viewHref } from "../../run/links.ts";
import { championOf, colourOf, type RunViewProps } from "../../run/run-view.ts";
import { Select } from "../../ui/fields.tsx";
import { Card } from "../../ui/parts.tsx";
import { Await } from "../../ui/states.tsx";

const ABOUT: Record<Descent["of"], string> = {
  ancestors:
    "The champion’s ancestors. From each genome, the line goes back to the fitter of its parents.",
  champions:
    "The champion has no parent in the generation before it, so the line shows each champion that the run has had.",
};

export function DescentCard(
  props: RunViewProps & { traits: GeneOrTrait[]; generation: number },
): JSX.Element {
  const { run, side, query, traits } = props;
  const loaded = useLoaded(String(championOf(props)?.generation), () =>
    fetchApi<Descent>(runPath(run.id, side.flock, "descent")),
  );
  const trait = traits.find(({ name }) => name === query.get("descent"));
  const name = trait?.name ?? "fitness";
  const points = (loaded.data?.line ?? []).map(({ generation, slot, genome, fitness }) => ({
    x: generation,
    y: trait?.of(genome) ?? fitness,
    note: `genome ${slot}`,
    href: viewHref(props, "replay", { g: generation, slot }),
  }));
  return (
    <Card title="The champion’s line of descent" about={loaded.data && ABOUT[loaded.data.of]}>
      <div class="toolbar">
        <Select
          label="Value to chart"
          value={name}
          options={["fitness", ...traits.map((one) => one.name)].map((one) => [one, one])}
          onChange={(descent) => setQuery({ descent }, "replace")}
        />
      </div>
      <Await loaded={loaded} what="the line of descent">
        {() => (
          <Chart
            description={`The ${name} of the champion’s line of descent`}
            x={{
              label: "generation",
              whole: true,
              min: 0,
              max: Math.max(1, run.summary.generations - 1),
            }}
            y={{ label: name, log: trait && !trait.linear }}
            layers={[
              ...(trait ? [referenceLine("y", trait.handTuned, "hand-tuned")] : []),
              { ...line("", points, colourOf(props)), size: 1 },
              dots("the line", points, colourOf(props)),
            ]}
            marker={props.generation}
            hint="Click a genome to watch it."
          />
        )}
      </Await>
    </Card>
  );
}
