import { figure } from "@flockwork/analysis";
import { flockNames, relevantMeasures, sum } from "@flockwork/core";
import { duelFlocks, type Experiment, evolvingFlocks, fitnessOf, scoreOf } from "@flockwork/ga";
import type { JSX } from "preact";
import { shortName } from "../flocks/labels.ts";
import type { Replay } from "../matches/replay.ts";
import { Card, Swatch } from "../ui/parts.tsx";
import { Table } from "../ui/table.tsx";
import { usePlayed } from "../workers/use-played.ts";

/**
 * A table of the experiment's own score and measures for the matches on show. It renders nothing if the experiment
 * defines neither.
 */
export function Outcome({
  experiment,
  replays,
}: {
  experiment: Experiment;
  replays: Replay[];
}): JSX.Element | null {
  const judged = evolvingFlocks(experiment).flatMap((flock) => duelFlocks(experiment, flock));
  const flocks = judged.length > 0 ? judged : flockNames(experiment).slice(0, 1);
  const scores = flocks.map((flock) => scoreOf(experiment, flock));
  const own = relevantMeasures(experiment, flocks).filter(
    ({ name }) =>
      Object.hasOwn(experiment.define.measures, name) ||
      scores.some((score) => score?.includes(`.${name}`)),
  );
  const wanted = own.length > 0 || scores.some((score) => score !== null);
  const { data } = usePlayed(
    JSON.stringify(wanted && [scores, replays.map(({ given, fixture }) => [given, fixture])]),
    async (evaluator) => {
      const columns = (wanted ? replays : []).map(async ({ given, fixture, flocks: flying }) => {
        const [result] = await evaluator.play({ scenario: given, fixtures: [fixture] });
        const shown = flying.filter(({ role }) => flocks.includes(role.name));
        return Promise.all(
          shown.map(async (flock) => {
            const { name, rivals } = flock.role;
            const owner = evolvingFlocks(experiment).includes(name) ? name : flocks[0];
            const parts =
              scoreOf(experiment, owner) === null
                ? null
                : await fitnessOf(experiment, owner).score(result, name, 0, rivals);
            return { flock, score: parts && sum(parts), measures: result.flocks[name] };
          }),
        );
      });
      return (await Promise.all(columns)).flat();
    },
  );
  if (!wanted || !data) return null;
  const rows = [
    ...(data.some(({ score }) => score !== null)
      ? [["score", ...data.map(({ score }) => (score === null ? "" : figure(score)))]]
      : []),
    ...own.map(({ name }) => [
      name,
      ...data.map(({ measures }) => (name in measures ? figure(measures[name]) : "")),
    ]),
  ];
  const { settle } = experiment.world;
  const heading = data.map(({ flock }) => (
    <>
      <Swatch colour={flock.colour} />
      {shortName(flock)}
    </>
  ));
  return (
    <Card title={settle ? `From ${figure(settle)} s to the end` : "Over the whole match"}>
      <Table heading={["Measure", ...heading]} rows={rows} />
    </Card>
  );
}
