// A worker's answer to a job. It travels as MessagePack, which is a quarter the size of JSON here, and takes the run's
// process a third of the time to read.

import type { MatchResult, Measures } from "@flockwork/core";
import { Packr } from "msgpackr/pack";
import * as z from "zod";

/** Like `z.record`, which is so much slower that it would be the largest cost of a match to the run's process. */
function tableOf<Value>(
  isValue: (value: unknown) => boolean,
): z.ZodCustom<Record<string, Value>, Record<string, Value>> {
  return z.custom<Record<string, Value>>((table) => isTable(table, isValue));
}

function isTable(table: unknown, isValue: (value: unknown) => boolean): boolean {
  if (typeof table !== "object" || table === null || Array.isArray(table)) return false;
  for (const name in table) if (!isValue(table[name as keyof object])) return false;
  return true;
}

const measuresByFlock = tableOf<Measures>((measures) => isTable(measures, Number.isFinite));

const result: z.ZodType<MatchResult, MatchResult> = z.object({
  seed: z.int(),
  steps: z.int(),
  boidSteps: z.int(),
  hash: z.hex().length(16),
  flocks: measuresByFlock.refine((flocks) => "blue" in flocks),
  health: tableOf<number>(Number.isFinite),
  strains: tableOf<number[]>((healths) => Array.isArray(healths) && healths.every(Number.isFinite)),
  caught: z.array(z.object({ step: z.int(), age: z.number(), flock: z.string() })),
  recorded: measuresByFlock.optional(),
});

const answerSchema = z.compile(
  z.union([
    z.object({ piece: z.int(), results: z.array(result), threadMs: z.number().min(0) }),
    z.object({ piece: z.int(), error: z.string() }),
  ]),
);

export type JobAnswer = z.output<typeof answerSchema>;

const packr = new Packr();

export function packAnswer(answer: JobAnswer): Buffer {
  return packr.pack(answer);
}

/** Reads a worker's answer. Undefined if it is malformed. */
export function answerFrom(packed: Buffer): JobAnswer | undefined {
  try {
    const answer: unknown = packr.unpack(packed);
    return z.validate(answerSchema, answer) ? answer : undefined;
  } catch {
    // Safe to drop: the piece stays unanswered, so it is offered again.
    return undefined;
  }
}
