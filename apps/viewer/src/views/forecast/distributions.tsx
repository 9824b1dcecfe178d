import {
  count,
  type Distribution,
  FLIGHT_QUANTITIES,
  type FreeFlight,
  figure,
} from "@flockwork/analysis";
import type { JSX } from "preact";
import type { Colour } from "../../browser/theme.ts";
import { Chart } from "../../charts/chart.tsx";
import { bars, type Layer } from "../../charts/layers.ts";
import { capitalised } from "../../flocks/labels.ts";
import { Card } from "../../ui/parts.tsx";

/** The recording's bar takes the left half of each bin, and the model's the right. */
function halfBars(
  label: string,
  { shares }: Distribution,
  most: number,
  half: number,
  colour: Colour,
): Layer {
  const width = most / shares.length;
  const bins = shares.map((share, bin) => ({
    low: width * (bin + half / 2),
    high: width * (bin + (half + 1) / 2),
    count: 100 * share,
  }));
  return bars(label, bins, colour);
}

export function Distributions({
  flight,
  colours,
}: {
  flight: FreeFlight;
  colours: Colour[];
}): JSX.Element {
  return (
    <>
      <h2>Flying freely</h2>
      <p class="about">
        A model can forecast well for a moment and still drift away later. Here it flew on without
        correction, for {figure(flight.seconds)} s on average. It set off from{" "}
        {count(flight.flights, "moment")} of the recording that the fit did not use. Each chart
        compares the model with what the animals did over the same time.
      </p>
      <div class="grid">
        {flight.quantities.map(({ name, most, recorded, model }) => (
          <Card
            key={name}
            title={capitalised(name)}
            about={`${FLIGHT_QUANTITIES[name]} Its mean is ${figure(recorded.mean)} in the recording, and ${figure(model.mean)} in the model.`}
          >
            <Chart
              description={`The distribution of ${name}, recorded and in the model`}
              x={{ label: name, min: 0, max: most }}
              y={{ label: "share, in %", min: 0 }}
              layers={[
                halfBars("recorded", recorded, most, 0, colours[0]),
                halfBars("model", model, most, 1, colours[1]),
              ]}
            />
          </Card>
        ))}
      </div>
    </>
  );
}
