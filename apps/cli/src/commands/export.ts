import { Readable } from "node:stream";
import { pipeline } from "node:stream/promises";
import { spreadsheetText } from "@flockwork/analysis";
import { type Evaluator, experimentData, gameData } from "@flockwork/ga";
import {
  atlasRows,
  behaviourRows,
  codeOf,
  fitRows,
  flockIn,
  InputError,
  type Row,
  RunReader,
  raceRows,
  splitReference,
  tableRows,
} from "@flockwork/lab";
import { stringify } from "csv-stringify";
import { ifGiven, type JsonFlag, oneOf } from "../flags.ts";
import { localEvaluator, type WorkerFlags } from "../workers.ts";

type Rows = Iterable<Row> | AsyncIterable<Row>;

type Flags = JsonFlag & WorkerFlags & { table: string; format: string; generation?: string };

async function* jsonArray(rows: Rows): AsyncGenerator<string> {
  let separator = "[";
  for await (const row of rows) {
    yield `${separator}\n${JSON.stringify(row)}`;
    separator = ",";
  }
  yield separator === "[" ? "[]\n" : "\n]\n";
}

const TABLES = [
  "generations",
  "genomes",
  "alleles",
  "behaviour",
  "atlas",
  "race",
  "fit",
  "champion",
  "game",
  "experiment",
] as const;

/** Rows for which matches have to be played. Threads are started only for these. */
async function* played(
  flags: Flags,
  rowsFrom: (evaluator: Evaluator) => Rows,
): AsyncGenerator<Row> {
  const evaluator = localEvaluator(flags);
  try {
    yield* rowsFrom(evaluator);
  } finally {
    await evaluator.close();
  }
}

type Table = (typeof TABLES)[number];

function whole(data: object): NodeJS.ReadableStream[] {
  return [Readable.from([`${JSON.stringify(data, null, 2)}\n`])];
}

function tidy(rows: Rows, json: boolean): NodeJS.ReadableStream[] {
  if (json) return [Readable.from(jsonArray(rows))];
  // The CSV library's own escaping of formulas would also turn negative numbers into text.
  return [Readable.from(rows), stringify({ header: true, cast: { string: spreadsheetText } })];
}

/** `which` is what follows the @ in RUN@G, RUN@3x5 or RUN@hawks. Without it, the flock is the run's champion. */
function streamsOf(
  run: RunReader,
  which: string | undefined,
  table: Table,
  flags: Flags,
): NodeJS.ReadableStream[] {
  const json = flags.json || oneOf("--format", flags.format, ["csv", "json"]) === "json";
  const only = ifGiven(flags.generation, (text) => run.checkGeneration(text));
  if (table === "experiment") {
    const own = run.state.fitness?.name;
    if (own)
      console.error(
        `The run was evolved with the fitness in ${own}, which an experiment does not hold. Give it again with --fitness.`,
      );
    return whole(experimentData(run.experiment));
  }
  if (table === "behaviour")
    return tidy(
      played(flags, (evaluator) => behaviourRows(run, evaluator, only)),
      json,
    );
  if (table === "generations" || table === "genomes" || table === "alleles")
    return tidy(tableRows(run, table, only), json);
  if (only !== undefined)
    throw new InputError(`A run has one ${table}, so --generation does not apply.`);
  if (table === "fit") return tidy(fitRows(run), json);
  if (table === "atlas" || table === "race")
    return tidy(
      played(flags, (evaluator) => ({ atlas: atlasRows, race: raceRows })[table](run, evaluator)),
      json,
    );
  const { flock, generation, genes } = flockIn(run, which);
  if (table === "game") {
    const all = Object.entries(run.summary().champions).map(([name, champion]) => [
      name,
      champion.genes,
    ]);
    return whole(gameData(run.experiment, { ...Object.fromEntries(all), [flock]: genes }));
  }
  const { name } = run.experiment;
  if (json)
    return whole({ name, generation, genes, ...(!["blue", "red"].includes(flock) && { flock }) });
  return tidy(
    Object.entries(genes).map(([gene, allele]) => ({ name, generation, gene, allele })),
    false,
  );
}

export default async function exportTable(reference: string, flags: Flags): Promise<void> {
  const table = oneOf("--table", flags.table, TABLES);
  const { path = reference, which } = splitReference(reference) ?? {};
  if (which !== undefined && table !== "champion" && table !== "game")
    throw new InputError(
      `@${which} names one flock, so it goes with --table champion or game. The table ${table} is of the whole run.`,
    );
  const run = new RunReader(path);
  try {
    // With `end: false`, an error in reading the run is not passed on to stdout, which would report it a second time.
    await pipeline([...streamsOf(run, which, table, flags), process.stdout], { end: false });
  } catch (error) {
    // main.ts reports errors in writing the output.
    if (!/^(EPIPE|ENOSPC|EFBIG)$/.test(codeOf(error))) throw error;
  } finally {
    run.close();
  }
}
