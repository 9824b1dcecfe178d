// Checks the options of the library's functions. Those that set keys of an experiment are left for lab to check.

import { InputError, LIMITS, suggest } from "@flockwork/lab";
import * as z from "zod";

const anything = z.unknown();
const callable = z.custom((value) => typeof value === "function", "A function is needed");

const experiment = { experiment: anything, set: anything, seed: anything };
const work = {
  workers: z.int().min(1).max(LIMITS.workers),
  signal: anything,
  fitness: z.union([z.string(), callable], "A function or a file's path is needed"),
};
const limits = {
  generations: z.int().min(1),
  seconds: z.number().positive(),
  onProgress: callable.nullable(),
};

const OPTIONS = {
  evolve: z
    .object({ ...experiment, ...work, ...limits, from: anything })
    .partial()
    .extend({ out: z.string() }),
  fit: z
    .object({ ...experiment, ...work, ...limits, onNote: callable })
    .omit({ fitness: true })
    .partial()
    .extend({
      out: z.string(),
      tracks: z.union(
        [z.string(), z.array(z.string()).min(1)],
        "The path of a file of tracks, or a list of them, is needed",
      ),
    }),
  resume: z.object({ ...work, ...limits, newFitness: z.boolean() }).partial(),
  compare: z.object({ ...experiment, ...work, matches: anything }).partial(),
  playMatch: z.object({ ...experiment, flock: anything }).partial(),
};

/** An unknown option gives a warning and not an error, because a program may pass one object to several functions. */
export function checkOptions(call: keyof typeof OPTIONS, options: object): void {
  const [issue] = OPTIONS[call].safeParse(options).error?.issues ?? [];
  if (issue?.path.length === 0)
    throw new InputError(
      `${call} takes its options as an object, such as { experiment: "contest" }.`,
    );
  if (issue)
    throw new InputError(`The option ${issue.path.join(".")} is not allowed. ${issue.message}.`);
  const known = Object.keys(OPTIONS[call].shape);
  for (const name of Object.keys(options).filter((given) => !known.includes(given))) {
    const anew =
      call === "resume" && name === "set" && "To go on with other settings, use evolve with from.";
    warn(`${call} ignores the option "${name}". ${anew || suggest(name, known)}`);
  }
}

export function warn(text: string): void {
  process.emitWarning(text, "FlockworkWarning");
}
