import type { Changes } from "@flockwork/analysis";
import { flockNames, hasGoal, keyOf, sectionNames, sectionOf, sizeKeyOf } from "@flockwork/core";
import { experimentData, gameData, rivalFlock } from "@flockwork/ga";
import type { ComponentChildren, JSX } from "preact";
import { downloadGenome, downloadJson } from "../../browser/download.ts";
import { isReport, runPath, useApi } from "../../data/api.ts";
import { flockColour } from "../../flocks/colours.ts";
import { championLabel } from "../../flocks/labels.ts";
import { championOf, type RunViewProps } from "../../run/run-view.ts";
import { Card, Dotted, Swatch } from "../../ui/parts.tsx";
import { Await } from "../../ui/states.tsx";
import { Table } from "../../ui/table.tsx";

function isSection(value: unknown): value is object {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

function textOf(value: unknown): string {
  return JSON.stringify(value).replaceAll('"', "").replace(/[,:]/g, "$& ");
}

/** Each key as `--set` takes it, with its value as text. Empty lists and sections are left out. */
function leavesOf(value: unknown, key: string): [string, string][] {
  if (isSection(value))
    return Object.entries(value).flatMap(([inner, held]) => leavesOf(held, `${key}.${inner}`));
  if (Array.isArray(value) && value.length === 0) return [];
  if (typeof value === "string") return [[key, value]];
  // The rows of a text map, and the objects of a list, are easier to read with one on each line.
  const lined = Array.isArray(value) && (key.endsWith(".map") || isSection(value[0]));
  return [[key, lined ? value.map(textOf).join("\n") : textOf(value)]];
}

type Group = [title: ComponentChildren, keys: object];

/** A group for each flock that has boids, with the one on show first. */
function flockGroups({ run: { experiment }, side }: RunViewProps): Group[] {
  const others = flockNames(experiment).filter((name) => name !== side.flock);
  const { rival } = experiment;
  return [side.flock, ...others].map((name) => [
    <>
      <Swatch colour={flockColour(experiment, name)} />
      The flock {name}
    </>,
    {
      [keyOf(name)]: sectionOf(experiment, name),
      ...(rival && rivalFlock(rival) === name && { rival }),
    },
  ]);
}

function ChangesCard({ id }: { id: string }): JSX.Element {
  const shown = (json: string): JSX.Element => (
    <code>
      {json === "none"
        ? "not set"
        : json
            .replace(/^"|"$/g, "")
            .replace(/"?,"?/g, ", ")
            .replace(/(?<=\[)"|"(?=\])/g, "")}
    </code>
  );
  return (
    <Await loaded={useApi<Changes>(runPath(id, "changes"))} what="the changes">
      {({ preset, differences }) => (
        <Card
          title={`What differs from the preset ${preset}`}
          about={differences.length === 0 && "Nothing does, apart from the seed."}
        >
          {differences.length > 0 && (
            <div class="changes">
              <Table
                heading={["Key", "This run", "The preset"]}
                rows={differences.map(({ key, values }) => [
                  <Dotted key="key" name={key} />,
                  ...values.map(shown),
                ])}
              />
            </div>
          )}
        </Card>
      )}
    </Await>
  );
}

export function Settings(props: RunViewProps): JSX.Element {
  const { experiment, summary, sides } = props.run;
  const { flock } = props.side;
  const champion = championOf(props);
  const genes = Object.entries(summary.champions).map(([name, own]) => [name, own.genes]);
  const { food, goal } = experiment;
  const absent = sectionNames(experiment).filter((name) => !flockNames(experiment).includes(name));
  const scoring = summary.ownFitness
    ? {}
    : { fitness: experiment.fitness, score: experiment.score ?? [] };
  const groups: Group[] = [
    [
      "The search",
      {
        seed: experiment.seed,
        ...scoring,
        atlas: experiment.atlas,
        ga: experiment.ga,
        validation: experiment.validation,
        test: experiment.test,
        stop: experiment.stop,
      },
    ],
    [
      "The world",
      {
        world: experiment.world,
        food: food.patches > 0 ? food : { patches: 0 },
        obstacles: experiment.obstacles,
        goal: hasGoal(experiment) ? goal : {},
        beacons: experiment.beacons,
        tracks: experiment.tracks ?? {},
        ...Object.fromEntries(absent.map((name) => [sizeKeyOf(name), 0])),
        randomise: experiment.randomise,
        define: experiment.define,
      },
    ],
    ...flockGroups(props),
  ];
  return (
    <>
      <div class="toolbar">
        <p class="about grow">
          These are the run’s settings. To change one in a new run, add a flag such as{" "}
          <code class="unbroken">--set ga.population=50</code>.
          {summary.ownFitness &&
            ` Its fitness came from the code in ${summary.ownFitness}, which is not stored in the run file.`}{" "}
          This run’s digest, a fingerprint of every genome and its fitness, is{" "}
          <code>{summary.digest.slice(0, 16)}</code>.
        </p>
        <button
          type="button"
          onClick={() => downloadJson("experiment.json", experimentData(experiment))}
        >
          Download experiment
        </button>
        {champion && (
          <>
            <button
              type="button"
              onClick={() =>
                downloadGenome("genome.json", flock, {
                  generation: champion.generation,
                  genes: champion.genes,
                })
              }
            >
              Download {championLabel(experiment, flock).name}’s genome
            </button>
            <button
              type="button"
              onClick={() =>
                downloadJson("game.json", gameData(experiment, Object.fromEntries(genes)))
              }
            >
              Download the {sides.length > 1 ? "champions" : "champion"} for a game
            </button>
          </>
        )}
      </div>
      <ChangesCard id={props.run.id} />
      <h2>Every setting</h2>
      <p class="about">
        To learn what a key means, type <code>flockwork init</code>, which prints the keys with
        their help
        {!isReport && (
          <>
            , or write it in <a href="#/studio">the studio</a> and point at it
          </>
        )}
        .
      </p>
      <div class="grid small settings">
        {groups.map(([title, keys], i) => (
          <Card key={i} title={title}>
            <dl>
              {Object.entries(keys)
                .flatMap(([key, value]) => leavesOf(value, key))
                .map(([key, value]) => (
                  <div key={key}>
                    <dt>
                      <Dotted name={key} />
                    </dt>
                    <dd>
                      <code>{value}</code>
                    </dd>
                  </div>
                ))}
            </dl>
          </Card>
        ))}
      </div>
    </>
  );
}
