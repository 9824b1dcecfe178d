// What an experiment is about, in a few sentences for someone who has never seen it.

import { configOf, type FlockName, hasGoal, rivalOf, rolesIn } from "@flockwork/core";
import { type Experiment, fitnessOf, scoreOf } from "@flockwork/ga";
import { LOWEST_ERROR } from "./fit/words.ts";
import { count, figure } from "./wording.ts";

const HEALTH_WORDS: Record<string, string> = {
  self: "the health that its boids have left",
  flock: "the health that its boids have left",
  rival: "the health that its rival has left",
};

function listed(items: string[]): string {
  return new Intl.ListFormat("en-GB").format(items);
}

function worldSentences(experiment: Experiment, flock: FlockName): (string | false)[] {
  const { world, food, obstacles } = experiment;
  const roles = rolesIn(experiment);
  const who =
    roles.length === 1
      ? `A flock of ${roles[0].config.size} flies`
      : `The flocks ${listed(roles.map(({ name, config }) => `${name} (${count(config.size, "boid")})`))} fly`;
  const solid =
    obstacles.count + obstacles.circles.length + obstacles.walls.length + obstacles.map.length > 0;
  return [
    `${who} for ${figure(world.duration)} s in each match${world.depth === null ? "" : ", in three dimensions"}${solid ? ", among obstacles" : ""}.`,
    food.patches > 0 &&
      `${rivalOf(experiment, flock) ? "They compete for" : "There are"} ${count(food.patches, "patch", "patches")} of food${configOf(experiment, flock).health.drain > 0 ? ", and a boid that does not eat starves" : ""}.`,
    ...roles.map(({ name, prey }) => prey.length > 0 && `The flock ${name} hunts ${listed(prey)}.`),
    hasGoal(experiment) && "There is a goal to reach.",
  ];
}

function aimSentence(experiment: Experiment, flock: FlockName, ownFitness: string | null): string {
  const [score, start] = [
    scoreOf(experiment, flock),
    `The search tunes how ${rolesIn(experiment).length > 1 ? flock : "it"} steers,`,
  ];
  if (ownFitness) return `${start} by the fitness in ${ownFitness}.`;
  if (score === LOWEST_ERROR)
    return `${start} to make the error of its forecasts as small as possible.`;
  if (score !== null) return `${start} to raise the score ${score}.`;
  const terms = fitnessOf(experiment, flock).parts.map((name) => ({
    words: HEALTH_WORDS[name] ?? `the measure ${name}`,
    by: experiment.fitness[name],
  }));
  const aims = [
    ["raise", terms.filter(({ by }) => typeof by === "number" && by > 0), ""],
    ["lower", terms.filter(({ by }) => typeof by === "number" && by < 0), ""],
    ["keep", terms.filter(({ by }) => typeof by !== "number"), " within a range"],
  ] as const;
  const clauses = aims.flatMap(([verb, some, end]) =>
    some.length > 0
      ? `to ${verb} ${listed([...new Set(some.map(({ words }) => words))])}${end}`
      : [],
  );
  return clauses.length > 0 ? `${start} ${clauses.join(", and ")}.` : "";
}

export function describeExperiment(
  experiment: Experiment,
  flock: FlockName,
  ownFitness: string | null,
): string {
  const sentences = experiment.tracks?.data
    ? [
        `Each match starts from a moment of the recorded tracks, and the model forecasts the next ${figure(experiment.world.duration)} s.`,
      ]
    : worldSentences(experiment, flock);
  return [...sentences, aimSentence(experiment, flock, ownFitness)].filter(Boolean).join(" ");
}
