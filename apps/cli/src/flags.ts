// Turns the text of flags into values.

import {
  assignment,
  InputError,
  LIMITS,
  numberIn,
  quoted,
  type Source,
  type StopLimits,
  suggest,
} from "@flockwork/lab";
import parseDuration from "parse-duration";

export interface ExperimentFlags {
  set?: string[];
  seed?: string;
  rival?: string;
}

export interface LimitFlags {
  generations?: string;
  for?: string;
  target?: string;
  stagnation?: string;
}

/** The flags that `evolve` and `sweep` turn into keys of the experiment. */
export type SearchFlags = ExperimentFlags & LimitFlags;

export interface FitnessFlag {
  fitness?: string;
}

export interface JsonFlag {
  json?: boolean;
}

function refuse(flag: string, text: string, allowed: string): never {
  throw new InputError(`${flag}: found ${quoted(text)}; allowed: ${allowed}.`);
}

export function wholeNumber(flag: string, text: string, min: number, max: number): number {
  const value = numberIn(text) ?? Number.NaN;
  if (Number.isInteger(value) && value >= min && value <= max) return value;
  return refuse(flag, text, `a whole number from ${min} to ${max.toLocaleString("en-US")}`);
}

export function oneOf<Word extends string>(
  flag: string,
  text: string,
  words: readonly Word[],
): Word {
  const word =
    words.find((candidate) => candidate === text) ??
    words.find((candidate) => candidate.toLowerCase() === text.toLowerCase());
  if (word) return word;
  throw new InputError(`${flag}: found ${quoted(text)}. ${suggest(text, words)}`);
}

/** parse-duration skips what it cannot read, and takes a bare number for milliseconds, so the text is checked first. */
const DURATION = /^(\d+(\.\d+)? ?(ms|s|secs?|seconds?|m|mins?|minutes?|h|hrs?|hours?|d|days?) ?)+$/;

function seconds(text: string): number {
  const words = text.trim().toLowerCase();
  const milliseconds = DURATION.test(words) ? parseDuration(words) : null;
  return milliseconds
    ? milliseconds / 1000
    : refuse("--for", text, "a time with units, such as 45s, 90m, 8h or 1h30m");
}

/** Applies `parse` to a flag that was given. */
export function ifGiven<T>(text: string | undefined, parse: (text: string) => T): T | undefined {
  return text === undefined ? undefined : parse(text);
}

export function limitsFrom(flags: LimitFlags): StopLimits {
  const count = (flag: string) => (text: string) => wholeNumber(flag, text, 1, LIMITS.generations);
  const margin = (text: string): number => {
    const value = numberIn(text) ?? Number.NaN;
    return Number.isFinite(value) ? value : refuse("--target", text, "a number");
  };
  return {
    generations: ifGiven(flags.generations, count("--generations")),
    seconds: ifGiven(flags.for, seconds),
    margin: ifGiven(flags.target, margin),
    stagnation: ifGiven(flags.stagnation, count("--stagnation")),
  };
}

/** A flag that stands for a key of the experiment, if it was given. */
export function keyFlag(flag: string, key: string, value: unknown): Source[] {
  return value === undefined ? [] : [{ name: flag, data: { [key]: value } }];
}

export function overridesFrom({ set = [], seed, rival }: ExperimentFlags): Source[] {
  return [
    ...set.map((text) => assignment(text)),
    ...keyFlag("--seed", "seed", seed),
    ...keyFlag("--rival", "rival", rival),
  ];
}

export function searchOverrides(flags: SearchFlags): Source[] {
  const { generations, margin, stagnation } = limitsFrom(flags);
  return [
    ...overridesFrom(flags),
    ...keyFlag("--generations", "ga.generations", generations),
    ...keyFlag("--target", "stop.margin", margin),
    ...keyFlag("--stagnation", "stop.stagnation", stagnation),
  ];
}
