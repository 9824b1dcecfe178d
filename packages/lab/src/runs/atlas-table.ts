import { atlasOf, testAtlas } from "@flockwork/analysis";
import { type Evaluator, Referee } from "@flockwork/ga";
import { InputError } from "../errors/errors.ts";
import type { RunReader } from "./reader.ts";
import type { Row } from "./tables.ts";

/** A row for each filled cell. A run that has not finished has its cells tested now. */
export async function* atlasRows(run: RunReader, evaluator: Evaluator): AsyncGenerator<Row> {
  const { path, experiment, state, test } = run;
  const [{ archive }] = state.checkpoint.sides;
  if (!archive)
    throw new InputError(
      `${path} has no atlas. To make one, evolve the preset "atlas", or add the section atlas to your experiment.`,
    );
  if (!test && state.fitness)
    throw new InputError(
      `The cells of ${path} have not been tested, and that takes the fitness in ${state.fitness.name}. Finish the run with "flockwork resume".`,
    );
  const tests = test?.cells ?? (await testAtlas(new Referee(experiment, evaluator), archive));
  const { axes, cells } = atlasOf(experiment, archive, tests);
  if (cells.length === 0)
    throw new InputError(
      `The atlas of ${path} has no flock in any cell, so its table would be empty.`,
    );
  yield* cells.map(({ name, generation, genes, test: own }, i) => {
    const { place, fitness, margin } = tests[i];
    return {
      cell: name,
      ...Object.fromEntries(axes.map(({ measure }, axis) => [measure, place[axis]])),
      fitness: fitness.mean,
      fitnessLow: fitness.low,
      fitnessHigh: fitness.high,
      margin: margin.mean,
      marginLow: margin.low,
      marginHigh: margin.high,
      holds: Number(own?.holds),
      generation,
      ...genes,
    };
  });
}
