import { measuresOf } from "@flockwork/core";
import { axesOf, evolvingFlocks, MOST_AXES, strategies } from "@flockwork/ga";
import { LIMITS } from "../input/limits.ts";
import type { Problem } from "../input/source.ts";
import { suggest } from "../errors/suggest.ts";
import { pathIn, rule } from "./problem.ts";
import type { ExperimentData } from "../schema/experiment.ts";

export function checkAtlas(data: ExperimentData): Problem[] {
  const { ga } = data;
  const axes = axesOf(data);
  const known = measuresOf(data).map(({ name }) => name);
  if (axes.length === 0)
    return rule(
      !strategies[ga.strategy].needsAtlas,
      "ga.strategy",
      `${ga.strategy}, but no atlas`,
      "it with one, such as atlas: { polarisation: [0, 1], spacing: [0, 12] }",
    );
  return [
    ...axes.flatMap(({ measure, min, max, cells }) =>
      known.includes(measure)
        ? [
            ...rule(min < max, `atlas.${measure}`, `${min} to ${max}`, "a least below its most"),
            ...rule(
              Number.isInteger(cells) && cells >= 2 && cells <= LIMITS.atlasSide,
              `atlas.${measure}`,
              `${cells} cells`,
              `a whole number of them from 2 to ${LIMITS.atlasSide}`,
            ),
          ]
        : { path: ["atlas", measure], message: `unknown measure. ${suggest(measure, known)}` },
    ),
    ...rule(axes.length <= MOST_AXES, "atlas", `${axes.length} measures`, "one or two"),
    ...rule(
      ga.arena === "separate",
      "ga.arena",
      "shared, with an atlas",
      "separate, as a measure describes a whole flock",
    ),
    ...evolvingFlocks(data)
      .slice(1)
      .flatMap((flock) =>
        rule(
          false,
          pathIn(flock, "evolve"),
          "true, with an atlas",
          "false, as cells that met different rivals could not be compared",
        ),
      ),
  ];
}
