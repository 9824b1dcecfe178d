// The checks of a fitted model that go beyond its skill: what its social forces add, which genes the tracks
// determine, and how it behaves in a long simulation.

import {
  chromosomeOf,
  fittingOf,
  type Genes,
  type Genome,
  keyOf,
  namedGenes,
  type Split,
  sectionOf,
  withSection,
} from "@flockwork/core";
import { type Experiment, type Referee, seedsFor } from "@flockwork/ga";
import type { Interval } from "../intervals.ts";
import { type Forecasts, forecastsOf, refitted, skillOver } from "./forecasts.ts";
import { type FreeFlight, freeFlight } from "./free-flight.ts";
import { type GeneFinding, geneFindings } from "./open-genes.ts";

export interface FitReport {
  /** Whether the held-out parts of the tracks are whole recordings, or stretches cut from them. */
  unit: Split["unit"];
  /** The baseline without social forces: the same model, fitted again with no boid sensing any other. */
  alone: { skill: Interval; genes: Genes };
  /** The champion's skill, less the skill of that baseline. */
  socialSkill: Interval;
  genes: GeneFinding[];
  flight: FreeFlight;
}

/** The forecasts of a changed model on some test windows, once it has been fitted anew. */
async function refit(
  whole: Referee,
  genome: Genome,
  changed: Experiment,
  seeds: number[],
): Promise<{ forecasts: Forecasts; genes: Genes }> {
  const own = await refitted(
    whole,
    changed,
    namedGenes(chromosomeOf(whole.experiment, whole.flock), genome),
  );
  return {
    forecasts: await forecastsOf(own.referee, own.genome, seeds),
    genes: namedGenes(chromosomeOf(changed, whole.flock), own.genome),
  };
}

function testSeeds({ experiment }: Referee): number[] {
  return seedsFor(experiment, "test", Math.ceil(experiment.test.matches / 2));
}

/** Undefined unless the experiment is a fit. */
export async function reportFit(referee: Referee, genome: Genome): Promise<FitReport | undefined> {
  const { experiment } = referee;
  const fitting = fittingOf(experiment);
  if (!fitting || !experiment.tracks) return undefined;
  const seeds = testSeeds(referee);
  const [own, { forecasts, genes: aloneGenes }, genes] = await Promise.all([
    forecastsOf(referee, genome, seeds),
    refit(referee, genome, { ...experiment, tracks: { ...experiment.tracks, alone: true } }, seeds),
    geneFindings(referee, genome),
  ]);
  return {
    unit: fitting.split.unit,
    alone: { skill: skillOver(forecasts, forecasts.straight), genes: aloneGenes },
    socialSkill: skillOver(own, forecasts.error),
    genes,
    flight: freeFlight(referee, genome),
  };
}

export function withoutForce(experiment: Experiment, flock: string, force: string): Experiment {
  const { forces, genes, settings, ranges, frozen } = sectionOf(experiment, flock);
  const stays = (name: string): boolean => name.split(".")[0] !== force;
  const rest = <T>(all: Record<string, T>): Record<string, T> =>
    Object.fromEntries(Object.entries(all).filter(([name]) => stays(name)));
  const randomise = Object.entries(experiment.randomise).filter(
    ([key]) => !(key.startsWith(`${keyOf(flock)}.`) && key.includes(`.${force}.`)),
  );
  return withSection({ ...experiment, randomise: Object.fromEntries(randomise) }, flock, {
    forces: forces.filter(stays),
    frozen: frozen.filter(stays),
    genes: rest(genes),
    settings: rest(settings),
    ranges: rest(ranges),
  });
}

/** For each force, the skill on held-out windows that is lost when the model is fitted anew without it. */
export async function forceLosses(
  referee: Referee,
  genome: Genome,
): Promise<{ name: string; loss: Interval }[]> {
  const { experiment, flock } = referee;
  const seeds = testSeeds(referee);
  const own = await forecastsOf(referee, genome, seeds);
  return Promise.all(
    sectionOf(experiment, flock).forces.map(async (name) => {
      const { forecasts } = await refit(
        referee,
        genome,
        withoutForce(experiment, flock, name),
        seeds,
      );
      return { name, loss: skillOver(own, forecasts.error) };
    }),
  );
}
