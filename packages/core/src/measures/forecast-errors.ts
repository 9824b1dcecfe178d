import type { Measure } from "./measure.ts";

function errorMeasure(name: string, about: string, straight: boolean): Measure {
  return {
    name,
    about,
    taken: "end",
    relevant: (_scenario, { config }) => config.evolve,
    of: (flock, world) => world.parts.forecast?.error(flock, straight) ?? 0,
  };
}

/** The measures that only a scenario with tracks has. */
export const forecastErrors: readonly Measure[] = [
  errorMeasure(
    "forecastError",
    "Mean distance, at the end of a window, from each boid to its animal's recorded place.",
    false,
  ),
  errorMeasure(
    "straightError",
    "The forecast error of boids that simply fly straight on at their starting velocity.",
    true,
  ),
];
