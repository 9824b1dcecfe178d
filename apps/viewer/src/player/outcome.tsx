import { figure } from "@flockwork/analysis";
import { flockNames, relevantMeasures, sum } from "@flockwork/core";
import { duelFlocks, type Experiment, evolvingFlocks, fitnessOf, scoreOf } from "@flockwork/ga";
import type { JSX } from "preact";
import { usePlayed } from "../background/played.ts";
import { label } from "../flocks/names.ts";
import { Card, Swatch, Table } from "../ui/parts.tsx";
import type { Recording } from "./recording.ts";

/** The experiment's own score and measures for the matches on show. It is absent where the experiment has neither. */
export function Outcome({
  experiment,
  recordings,
}: {
  experiment: Experiment;
  recordings: Recording[];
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
    JSON.stringify(wanted && [scores, recordings.map(({ given, fixture }) => [given, fixture])]),
    async (evaluator) => {
      const columns = (wanted ? recordings : []).map(async ({ given, fixture, flocks: flying }) => {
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
  const heading = data.map(({ flock }) => (
    <>
      <Swatch colour={flock.colour} />
      {label(flock)}
    </>
  ));
  return (
    <Card title="Over the whole match">
      <Table heading={["Measure", ...heading]} rows={rows} />
    </Card>
  );
}
