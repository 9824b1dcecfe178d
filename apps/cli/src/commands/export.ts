import { Readable } from "node:stream";
import { pipeline } from "node:stream/promises";
import { spreadsheetText } from "@flockwork/analysis";
import { type Evaluator, experimentData } from "@flockwork/ga";
import {
  atlasRows,
  behaviourRows,
  codeOf,
  InputError,
  type Row,
  RunReader,
  tableRows,
} from "@flockwork/lab";
import { stringify } from "csv-stringify";
import { ifGiven, type JsonFlag, oneOf } from "../flags.ts";
import { threadsFrom, type WorkerFlags } from "../workers.ts";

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
  "champion",
  "experiment",
] as const;

/** Rows that take matches to make. Other tables start no threads. */
async function* played(
  flags: Flags,
  rowsFrom: (evaluator: Evaluator) => Rows,
): AsyncGenerator<Row> {
  const evaluator = threadsFrom(flags);
  try {
    yield* rowsFrom(evaluator);
  } finally {
    await evaluator.close();
  }
}

function streamsOf(run: RunReader, flags: Flags): NodeJS.ReadableStream[] {
  const table = oneOf("--table", flags.table, TABLES);
  const json = flags.json || oneOf("--format", flags.format, ["csv", "json"]) === "json";
  const only = ifGiven(flags.generation, (text) => run.checkGeneration(text));
  const csv = (rows: Rows): NodeJS.ReadableStream[] => [
    Readable.from(rows),
    // The library's own escaping would also turn negative numbers into text.
    stringify({ header: true, cast: { string: spreadsheetText } }),
  ];
  const whole = (data: object): NodeJS.ReadableStream[] => [
    Readable.from([`${JSON.stringify(data, null, 2)}\n`]),
  ];
  if (table === "experiment") {
    const own = run.state.fitness?.name;
    if (own)
      console.error(
        `The run was evolved with the fitness in ${own}, which an experiment does not hold. Give it again with --fitness.`,
      );
    return whole(experimentData(run.experiment));
  }
  if (only !== undefined && (table === "champion" || table === "atlas"))
    throw new InputError(`A run has one ${table}, so --generation does not apply.`);
  if (table !== "champion") {
    const rows =
      table === "atlas"
        ? played(flags, (evaluator) => atlasRows(run, evaluator))
        : table === "behaviour"
          ? played(flags, (evaluator) => behaviourRows(run, evaluator, only))
          : tableRows(run, table, only);
    return json ? [Readable.from(jsonArray(rows))] : csv(rows);
  }
  const { name, champion } = run.summary();
  if (!champion)
    throw new InputError(`${run.path} has no finished generation yet, so no champion.`);
  const { generation, genes } = champion;
  if (json) return whole({ name, generation, genes });
  return csv(Object.entries(genes).map(([gene, allele]) => ({ name, generation, gene, allele })));
}

export default async function exportTable(path: string, flags: Flags): Promise<void> {
  const run = new RunReader(path);
  try {
    // Left open, stdout is not handed an error of the run to report as its own.
    await pipeline([...streamsOf(run, flags), process.stdout], { end: false });
  } catch (error) {
    // main.ts answers for errors of the output itself.
    if (!/^(EPIPE|ENOSPC|EFBIG)$/.test(codeOf(error))) throw error;
  } finally {
    run.close();
  }
}
