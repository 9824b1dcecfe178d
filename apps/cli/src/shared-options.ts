// The options that several commands have.

import { type Command, Option } from "commander";

export const EXPERIMENT = "an experiment file or a preset's name";

export function repeatable(flags: string, about: string): Option {
  return new Option(flags, about).argParser((value, before: string[] = []) => [...before, value]);
}

/** Commander keeps only the last value of an option that is given twice. */
export function warnOfRepeats(command: Command): void {
  for (const option of command.options.filter(
    (one) => one.required && !one.variadic && !one.parseArg,
  )) {
    let given = 0;
    command.on(`option:${option.name()}`, () => {
      if (++given === 2)
        console.error(`warning: ${option.long} is given more than once, and only the last counts.`);
    });
  }
}

export const shared = {
  set: () => repeatable("--set <path=value>", "override a key of the experiment; repeatable"),
  out: () => new Option("--out <RUN>", "the run file to make; by default NAME-SEED.flock"),
  vary: () =>
    new Option(
      "--vary <path=a,b,c...>",
      "a key and the values to try: a list, or a range such as 0..1:11 (11 values from 0 to 1) or 1..100:5:log (5 values in equal ratios); repeatable",
    ),
  from: () =>
    repeatable(
      "--from <FLOCK>",
      "start from this flock's genes; if no experiment is named, its run's is used; repeatable",
    ),
  seed: () =>
    new Option(
      "--seed <S>",
      "the seed; by default the experiment's, or a random one if it has none",
    ),
  workers: () =>
    new Option("--workers <N>", "threads; by default one for each core that may be used"),
  json: () => new Option("--json", "print the result as JSON"),
  for: () => new Option("--for <time>", "stop after this long, such as 90m, 8h or 1h30m"),
  target: () =>
    new Option(
      "--target <margin>",
      "stop once the champion clearly leads hand tuning by this much on the validation seeds (in health, if there is a rival)",
    ),
  rival: () =>
    new Option(
      "--rival <FLOCK>",
      "give the rival these genes in place of its hand-tuned ones; they go to red, unless FLOCK belongs to another flock",
    ),
  fitness: () =>
    new Option(
      "--fitness <FILE.mjs>",
      "score each match with the function in this file, in place of the experiment's fitness",
    ),
  experiment: () =>
    new Option("--experiment <E>", `${EXPERIMENT}; by default the first run's own, or contest`),
  matches: () =>
    new Option(
      "--matches <N>",
      "matches for each pair of flocks, rounded up to an even number; by default test.matches",
    ),
  generations: () => new Option("--generations <N>", "the total number of generations to reach"),
  redis: () =>
    new Option("--redis <URL>", "hand the matches to `flockwork worker` processes").conflicts(
      "workers",
    ),
  port: () =>
    new Option("--port <P>", "the dashboard's port; by default the first free one from 4173"),
  noOpen: () => new Option("--no-open", "print the dashboard's address without opening a browser"),
  stagnation: () =>
    new Option("--stagnation <N>", "stop after N generations without clear progress"),
};
