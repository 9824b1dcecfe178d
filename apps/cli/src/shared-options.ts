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
      "a key and its values, or a range such as 0..1:11 or 1..100:5:log; repeatable",
    ),
  from: () =>
    repeatable(
      "--from <FLOCK>",
      "start from this flock's genes, and by default in its run's experiment; repeatable",
    ),
  seed: () => new Option("--seed <S>", "the seed; by default the experiment's, or else drawn"),
  workers: () =>
    new Option("--workers <N>", "threads; by default one for each core that may be used"),
  json: () => new Option("--json", "print the result as JSON"),
  for: () => new Option("--for <time>", "stop after this long, such as 90m, 8h or 1h30m"),
  target: () =>
    new Option(
      "--target <margin>",
      "stop once the validation margin is clearly this high (in health, against a rival)",
    ),
  rival: () =>
    new Option(
      "--rival <FLOCK>",
      "an opponent's genes, in place of its hand-tuned ones: red's, unless FLOCK is for another flock",
    ),
  fitness: () =>
    new Option(
      "--fitness <FILE.mjs>",
      "your own function of a match's measures, in place of the weights",
    ),
  experiment: () =>
    new Option("--experiment <E>", `${EXPERIMENT}; by default the first run's own, or contest`),
  matches: () =>
    new Option(
      "--matches <N>",
      "matches for two flocks, rounded up to even; by default test.matches",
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
