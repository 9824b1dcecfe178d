import { atItsMost, hasGoal, hasRival } from "@flockwork/core";
import { experimentData, gameData } from "@flockwork/ga";
import type { JSX } from "preact";
import { downloadJson } from "../ui/download.ts";
import { Card, Dotted } from "../ui/parts.tsx";
import type { RunViewProps } from "./run-view.ts";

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
  // The rows of a map, and a list of things, are easier to read a line each.
  const lined = Array.isArray(value) && (key.endsWith(".map") || isSection(value[0]));
  return [[key, lined ? value.map(textOf).join("\n") : textOf(value)]];
}

export function Settings({ run }: RunViewProps): JSX.Element {
  const { experiment, summary } = run;
  const { champion, redChampion } = summary;
  const { flocks, predators, food, goal } = experiment;
  const scoring = summary.ownFitness
    ? {}
    : { fitness: experiment.fitness, score: experiment.score ?? [] };
  const groups: [string, object][] = [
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
        predators: atItsMost(experiment).predators.count > 0 ? predators : { count: 0 },
        randomise: experiment.randomise,
        define: experiment.define,
      },
    ],
    ["Blue", { flocks: { blue: flocks.blue } }],
    [
      "Red",
      {
        flocks: { red: hasRival(experiment) ? flocks.red : { size: 0 } },
        rival: experiment.rival ?? {},
      },
    ],
  ];
  return (
    <>
      <div class="toolbar">
        <p class="about grow">
          The experiment as the run stored it, by the keys that <code>--set</code> takes.
          {summary.ownFitness &&
            ` Its fitness is the one in ${summary.ownFitness}, which a run does not store.`}{" "}
          Its digest is <code>{summary.digest.slice(0, 16)}</code>.
        </p>
        <button
          type="button"
          onClick={() => downloadJson("experiment.json", experimentData(experiment))}
        >
          Download experiment
        </button>
        {champion && (
          <button
            type="button"
            onClick={() =>
              downloadJson("game.json", gameData(experiment, champion.genes, redChampion?.genes))
            }
          >
            Download the champion for a game
          </button>
        )}
      </div>
      <div class="grid small settings">
        {groups.map(([title, keys]) => (
          <Card key={title} title={title}>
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
