import { AGE_BINS, ageCounts, count, outerShare, percent } from "@flockwork/analysis";
import { scenarioOf } from "@flockwork/ga";
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { useLoaded } from "../api.ts";
import { backgroundEvaluator } from "../background.ts";
import { Plot } from "../charts/chart.tsx";
import { bars, rule } from "../charts/marks.ts";
import { usePalette } from "../theme.ts";
import { Card } from "../ui/parts.tsx";
import { Await } from "../ui/states.tsx";
import type { Recording } from "./recording.ts";

/** One match has too few catches to show a shape. */
const MATCHES = 50;

export function AgesOfCaught({ recording }: { recording: Recording }): JSX.Element {
  const palette = usePalette();
  const { scenario, fixture } = recording;
  const loaded = useLoaded(JSON.stringify(fixture), async (signal) => {
    const fixtures = Array.from({ length: MATCHES }, (_, i) => ({
      ...fixture,
      seed: fixture.seed + i,
    }));
    const results = await backgroundEvaluator(signal, () => {}).play({
      scenario: scenarioOf(scenario),
      fixtures,
      measures: [],
    });
    return results.flatMap(({ caught }) => caught.map(({ age }) => age));
  });
  // The player draws sixty times a second, and this has no need to.
  return useMemo(
    () => (
      <Card
        title="Ages of the caught"
        about={`These genes on this seed and the next ${MATCHES - 1}.`}
      >
        <Await loaded={loaded} what="the catches">
          {(ages) =>
            ages.length === 0 ? (
              <p>No boid was caught.</p>
            ) : (
              <>
                <Plot
                  description="Histogram of the ages of caught boids"
                  height={170}
                  x={{ label: "age", min: 0, max: 1 }}
                  y={{ label: "boids caught", min: 0, whole: true }}
                  series={[
                    bars(
                      "caught",
                      ageCounts(ages).map((y, bin) => ({ x: (bin + 0.5) / AGE_BINS, y })),
                      palette.blue,
                    ),
                  ]}
                  paint={(chart) => rule(chart, "y", ages.length / AGE_BINS, palette.muted)}
                />
                <p class="about">
                  Of {count(ages.length, "catch", "catches")}, {percent(outerShare(ages))} were
                  under 0.2 or over 0.8. If age did not matter (dashed), 40 % would be.
                </p>
              </>
            )
          }
        </Await>
      </Card>
    ),
    [loaded, palette],
  );
}
