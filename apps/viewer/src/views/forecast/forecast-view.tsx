import { figure, findingWords } from "@flockwork/analysis";
import { type Block, type Fitting, fittingOf } from "@flockwork/core";
import { duelFixtures } from "@flockwork/ga";
import type { JSX } from "preact";
import { setQuery, wholeNumberIn } from "../../browser/route.ts";
import { useLoaded } from "../../data/loaded.ts";
import { spareColour } from "../../flocks/colours.ts";
import { championOf, colourOf, type RunViewProps, setupOf } from "../../run/run-view.ts";
import { Select } from "../../ui/fields.tsx";
import { Card } from "../../ui/parts.tsx";
import { Await } from "../../ui/states.tsx";
import { Table } from "../../ui/table.tsx";
import { Distributions } from "./distributions.tsx";
import { overlayOf } from "./overlay.ts";
import { OverlayPlayer } from "./overlay-player.tsx";

const USES: Record<Block["purpose"], string> = {
  training: "used for the fit",
  validation: "used to pick the champion",
  test: "held out for the test",
};

function blockName({ recording, from, to, purpose }: Block, { split, tracks }: Fitting): string {
  const stretch =
    split.unit === "block" && `${figure(from / tracks.fps)} to ${figure(to / tracks.fps)} s`;
  return `${[recording.name && `Recording ${recording.name}`, stretch].filter(Boolean).join(", ")} (${USES[purpose]})`;
}

/** The Forecast view of a fit: the recording with the champion's forecasts drawn over it, and the test's findings. */
export function ForecastView(props: RunViewProps): JSX.Element {
  const { run, side, query } = props;
  const { experiment } = run;
  const fitting = fittingOf(experiment) as Fitting;
  const { blocks } = fitting.split;
  const chosen =
    wholeNumberIn(query, "block", blocks.length - 1) ??
    blocks.findIndex(({ purpose }) => purpose === "test");
  const genome = side.champion ?? [];
  const loaded = useLoaded(JSON.stringify([chosen, genome]), async (signal) => {
    const [fixture] = duelFixtures(setupOf(props), [genome, genome], experiment.seed);
    return {
      chosen,
      overlay: await overlayOf(
        { experiment, fitting, block: blocks[chosen], flock: side.flock },
        fixture,
        signal,
      ),
    };
  });
  const fit = championOf(props)?.test?.fit;
  return (
    <>
      <Card
        title="The recording and the forecast"
        about={`Every ${figure(experiment.world.duration)} s the model starts again from the animals’ recorded positions, and flies by its own rules. A line joins each animal (the larger arrow) to its forecast, so short lines mean a good forecast.`}
      >
        <div class="toolbar">
          <Select
            label="Show"
            value={chosen}
            options={blocks.map((block, i) => [i, blockName(block, fitting)])}
            onChange={(block) => setQuery({ block, step: null })}
          />
        </div>
        <Await loaded={loaded} what="the recording">
          {({ chosen, overlay }) => <OverlayPlayer key={chosen} overlay={overlay} query={query} />}
        </Await>
      </Card>
      {fit && (
        <Distributions
          flight={fit.flight}
          colours={[colourOf(props), spareColour(experiment, "gold")]}
        />
      )}
      {fit && (
        <Card
          title="What the tracks say of each gene"
          about="Each gene was made smaller and then larger, while the others stayed the same. If the forecasts did not clearly get worse, the tracks do not pin that gene down, and its fitted value means little."
        >
          <Table
            heading={["Gene", "Fitted value"]}
            rows={fit.genes.map(({ name, value }) => [name, figure(value)])}
            glosses={fit.genes.map(findingWords)}
          />
        </Card>
      )}
    </>
  );
}
