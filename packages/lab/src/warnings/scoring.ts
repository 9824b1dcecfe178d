// Warns of scores, rivals and ranges that will not do what they seem to say.

import {
  chromosomeOf,
  configOf,
  type FlockName,
  flockNames,
  keyOf,
  RECORDED,
  sectionOf,
  sizeKeyOf,
} from "@flockwork/core";
import { type Experiment, evolvingFlocks, readByFitness, rivalFlock, scoreOf } from "@flockwork/ga";

const OF_HUNTERS = ["attacks", "catches", "victimCrowd"];

/** Why a name such as `hawks.catches` is always 0 in a flock's score, if it is. */
function reasonForZero(experiment: Experiment, flock: FlockName, name: string): string | undefined {
  const [whose, measure] = name.split(".");
  if (!measure || whose === "rival" || (whose === RECORDED && experiment.tracks)) return undefined;
  const owner = whose === "flock" ? flock : whose;
  if (!flockNames(experiment).includes(owner))
    return experiment.randomise[sizeKeyOf(owner)] ? undefined : `${sizeKeyOf(owner)} is 0`;
  const hunted =
    OF_HUNTERS.includes(measure) && !Object.hasOwn(experiment.define.measures, measure);
  return hunted && !configOf(experiment, owner).hunts ? `${owner} hunts nobody` : undefined;
}

export function alwaysZeroTerms(experiment: Experiment): string[] {
  return evolvingFlocks(experiment)
    .filter((flock) => scoreOf(experiment, flock) !== null)
    .flatMap((flock) =>
      readByFitness(experiment, flock).flatMap((name) => {
        const reason = reasonForZero(experiment, flock, name);
        return reason ? `In the score of ${flock}, ${name} is always 0, since ${reason}.` : [];
      }),
    );
}

function unusedScore(experiment: Experiment): string[] {
  const evolving = evolvingFlocks(experiment);
  const shared = evolving.some((flock) => sectionOf(experiment, flock).score === null);
  return experiment.score === null || shared
    ? []
    : [
        `score does nothing, since each flock that evolves has its own, as in ${keyOf(evolving[0])}.score.`,
      ];
}

function unrewardedHunters(experiment: Experiment): string[] {
  return evolvingFlocks(experiment)
    .filter((flock) => {
      const { hunts, score } = configOf(experiment, flock);
      const rewarded = readByFitness(experiment, flock).some((name) => name.endsWith("catches"));
      return hunts && !hunts.meal && score === null && !rewarded;
    })
    .map(
      (flock) =>
        `The experiment's fitness does not reward ${flock} for a catch. To make it learn to hunt, set ${keyOf(flock)}.score to flock.catches.`,
    );
}

function evolvingRival(experiment: Experiment): string[] {
  const { rival } = experiment;
  if (!rival?.flock || !evolvingFlocks(experiment).includes(rivalFlock(rival))) return [];
  return [
    `The flock ${rival.flock} evolves, so the rival ${rival.name} is only what champions are tested against. To make ${rival.flock} use those genes in training too, set ${keyOf(rival.flock)}.evolve to false.`,
  ];
}

function genesOutOfRange(experiment: Experiment): string[] {
  return evolvingFlocks(experiment).flatMap((flock) =>
    chromosomeOf(experiment, flock)
      .genes.filter(
        ({ frozen, handTuned, min, max }) => !frozen && (handTuned < min || handTuned > max),
      )
      .map(
        ({ name, handTuned, min, max }) =>
          `The gene ${name} of ${flock} is set to ${handTuned}, outside its range of ${min} to ${max}. The search stays inside the range, so it will never try that value.`,
      ),
  );
}

/** The warnings that apply only to an experiment that is going to be evolved. */
export function searchWarnings(experiment: Experiment): string[] {
  return [unusedScore, unrewardedHunters, evolvingRival, genesOutOfRange].flatMap((notesOn) =>
    notesOn(experiment),
  );
}
