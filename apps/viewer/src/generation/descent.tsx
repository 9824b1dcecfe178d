import type { Character, Descent } from "@flockwork/analysis";
import type { JSX } from "preact";
import { ask, runPath, useLoaded } from "../api.ts";
import { Chart } from "../charts/chart.tsx";
import { dots, line, rule } from "../charts/layers.ts";
import { viewOf } from "../links.ts";
import { championOf, colourOf, type RunViewProps } from "../pages/run-view.ts";
import { setQuery } from "../route.ts";
import { Card, Select } from "../ui/parts.tsx";
import { Await } from "../ui/states.tsx";

const ABOUT: Record<Descent["of"], string> = {
  ancestors: "Back from the champion through the fitter parent of each genome.",
  champions:
    "No genome of the generation before is the champion’s parent, so these are the champions in turn.",
};

export function DescentCard(
  props: RunViewProps & { traits: Character[]; generation: number },
): JSX.Element {
  const { run, side, query, traits } = props;
  const loaded = useLoaded(String(championOf(props)?.generation), () =>
    ask<Descent>(runPath(run.id, side.flock, "descent")),
  );
  const trait = traits.find(({ name }) => name === query.get("descent"));
  const name = trait?.name ?? "fitness";
  const points = (loaded.data?.line ?? []).map(({ generation, slot, genome, fitness }) => ({
    x: generation,
    y: trait?.of(genome) ?? fitness,
    note: `genome ${slot}`,
    href: viewOf(props, "replay", { g: generation, slot }),
  }));
  return (
    <Card title="The champion’s line of descent" about={loaded.data && ABOUT[loaded.data.of]}>
      <div class="toolbar">
        <Select
          label="Follow its"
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
              ...(trait ? [rule("y", trait.handTuned, "hand-tuned")] : []),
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
