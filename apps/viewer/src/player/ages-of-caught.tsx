import { AGE_BINS, ageCounts, count, outerShare, percent } from "@flockwork/analysis";
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { Chart } from "../charts/chart.tsx";
import { bars, referenceLine } from "../charts/layers.ts";
import type { Replay } from "../matches/replay.ts";
import { isHunted } from "../matches/tallies.ts";
import { Card } from "../ui/parts.tsx";
import { Await } from "../ui/states.tsx";
import { usePlayed } from "../workers/use-played.ts";

/** One match has too few catches to show a shape. */
const MATCHES = 50;

export function AgesOfCaught(props: { replay: Replay; seek(step: number): void }): JSX.Element {
  const { given: scenario, fixture, caught, flocks } = props.replay;
  const prey = flocks.filter(({ role }) => isHunted(role));
  const loaded = usePlayed(
    useMemo(() => JSON.stringify([scenario, fixture]), [props.replay]),
    async (evaluator) => {
      const fixtures = Array.from({ length: MATCHES }, (_, i) => ({
        ...fixture,
        seed: fixture.seed + i,
      }));
      const results = await evaluator.play({ scenario, fixtures, measures: [] });
      return results.flatMap((result) => result.caught.map(({ age }) => age));
    },
  );
  const goTo = (age: number): void => {
    const [nearest] = caught.toSorted((a, b) => Math.abs(a.age - age) - Math.abs(b.age - age));
    if (nearest) props.seek(nearest.step);
  };
  return (
    <Card
      title="Ages of the caught"
      about={`From ${MATCHES} matches with these genes: this one, and those of the next ${MATCHES - 1} seeds.`}
    >
      <Await loaded={loaded} what="the catches">
        {(ages) =>
          ages.length === 0 ? (
            <p>No boid was caught.</p>
          ) : (
            <>
              <Chart
                description="Histogram of the ages of caught boids"
                height={150}
                x={{ label: "age", min: 0, max: 1 }}
                y={{ label: "boids caught", min: 0, whole: true }}
                layers={[
                  bars(
                    "caught",
                    ageCounts(ages).map((n, bin) => ({
                      low: bin / AGE_BINS,
                      high: (bin + 1) / AGE_BINS,
                      count: n,
                    })),
                    prey.length === 1 ? prey[0].colour : "muted",
                  ),
                  referenceLine("y", ages.length / AGE_BINS),
                ]}
                hint="Click an age to go to the catch that is nearest to it."
                onPick={({ x }) => goTo(x)}
              />
              <p class="about">
                Of {count(ages.length, "catch", "catches")}, {percent(outerShare(ages))} were of
                boids younger than 0.2 or older than 0.8. If age did not matter, that would be 40 %,
                and the bars would be level with the dashed line.
              </p>
            </>
          )
        }
      </Await>
    </Card>
  );
}
