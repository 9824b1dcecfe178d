import { measuresOf } from "@flockwork/core";
import { axesOf, evolvingFlocks, MOST_AXES, strategies } from "@flockwork/ga";
import { suggest } from "../errors/suggest.ts";
import { LIMITS } from "../input/limits.ts";
import type { Problem } from "../input/source.ts";
import type { ExperimentData } from "../schema/experiment.ts";
import { pathIn, problemUnless } from "./problem.ts";

export function checkAtlas(data: ExperimentData): Problem[] {
  const { ga } = data;
  const axes = axesOf(data);
  const known = measuresOf(data).map(({ name }) => name);
  if (axes.length === 0)
    return problemUnless(
      !strategies[ga.strategy].needsAtlas,
      "ga.strategy",
      `${ga.strategy}, but no atlas`,
      "this strategy only with an atlas. Add one, such as atlas: { polarisation: [0, 1], spacing: [0, 12] }",
    );
  return [
    ...axes.flatMap(({ measure, min, max, cells }) =>
      known.includes(measure)
        ? [
            ...problemUnless(
              min < max,
              `atlas.${measure}`,
              `${min} to ${max}`,
              "a first number that is below the second",
            ),
            ...problemUnless(
              Number.isInteger(cells) && cells >= 2 && cells <= LIMITS.atlasSide,
              `atlas.${measure}`,
              `${cells} cells`,
              `a whole number of cells from 2 to ${LIMITS.atlasSide}`,
            ),
          ]
        : { path: ["atlas", measure], message: `unknown measure. ${suggest(measure, known)}` },
    ),
    ...problemUnless(axes.length <= MOST_AXES, "atlas", `${axes.length} measures`, "one or two"),
    ...problemUnless(
      ga.arena === "separate",
      "ga.arena",
      "shared, with an atlas",
      "separate, since an atlas places each genome by the measures of a whole flock",
    ),
    ...evolvingFlocks(data)
      .slice(1)
      .flatMap((flock) =>
        problemUnless(
          false,
          pathIn(flock, "evolve"),
          "true, with an atlas",
          "false, since the cells could not be compared if their opponents kept evolving",
        ),
      ),
  ];
}
