// Reads `--vary`: keys, each with the values to try.

import { pathOf } from "@flockwork/core";
import { InputError } from "../errors/errors.ts";
import { quoted } from "../errors/suggest.ts";
import { LIMITS } from "../input/limits.ts";
import { numberIn } from "../input/normalise.ts";
import { optionOfType, shapeAt } from "../input/shape.ts";
import type { Source } from "../input/source.ts";
import { assignment } from "../loading/load.ts";
import { experimentShape } from "../schema/experiment.ts";

export type Vary = Record<string, string[]>;

/** Splits at the commas that are outside brackets, so that a value may be a list, a section or a formula. */
function splitValues(text: string): string[] {
  const values = [""];
  let depth = 0;
  for (const character of text) {
    depth += "[{(".includes(character) ? 1 : "]})".includes(character) ? -1 : 0;
    if (character === "," && depth === 0) values.push("");
    else values[values.length - 1] += character;
  }
  return values.map((value) => value.trim());
}

/** The values of `FIRST..LAST:COUNT` or `FIRST..LAST:COUNT:log`. Any other text stands for itself. */
function valuesOf(text: string, whole: boolean, refuse: (advice: string) => Error): string[] {
  const [ends, given, scale, ...rest] = text.split(":").map((part) => part.trim());
  const [first, last, ...more] = ends.split("..").map(numberIn);
  if (first === undefined || last === undefined) return [text];
  const logarithmic = scale?.toLowerCase() === "log";
  const counted =
    given === undefined && Number.isInteger(first)
      ? Math.abs(last - first) + 1
      : numberIn(given ?? "");
  if (
    more.length + rest.length > 0 ||
    (scale !== undefined && !logarithmic) ||
    !counted ||
    !Number.isInteger(counted)
  )
    throw refuse("write a range as FIRST..LAST:COUNT, such as 0..1:11, or with :log after it");
  if (counted < 2 || counted > LIMITS.sweepCells)
    throw refuse(`a range has from 2 to ${LIMITS.sweepCells} values`);
  if (logarithmic && !(first > 0 && last > 0))
    throw refuse("a range on a log scale has to lie above 0");
  const values = Array.from({ length: counted }, (_, i) => {
    const share = i / (counted - 1);
    const value = logarithmic
      ? first * (last / first) ** share
      : (first * (counted - 1 - i) + last * i) / (counted - 1);
    if (whole) return Math.round(value);
    // Rounding can leave a tiny remainder where the value should be exactly 0.
    return !logarithmic && Math.abs(value) < 1e-12 * Math.abs(first)
      ? 0
      : Number(value.toPrecision(6));
  });
  if (new Set(values).size < counted)
    throw refuse(`there are not ${counted} different ${whole ? "whole " : ""}values in this range`);
  return values.map(String);
}

/** Reads each `path=a,b,c`, where any of the values may be a range. */
export function parseVary(texts: string[]): Vary {
  const vary = new Map<string, string[]>();
  for (const text of texts) {
    const [, path, list] = /^\s*([^=]+?)\s*=(.+)$/s.exec(text) ?? [];
    const refuse = (advice: string): InputError =>
      new InputError(`--vary ${quoted(text)}: ${advice}.`);
    if (!path) throw refuse("write path=a,b,c, such as ga.selection=sus,roulette");
    if (path === "seed")
      throw refuse("seeds are varied by --repeats in a sweep, and by --matches in simulate");
    const shape = shapeAt(experimentShape, pathOf(path)) ?? {};
    const whole = optionOfType(shape, "integer") !== undefined;
    const values = splitValues(list).flatMap((value) =>
      shape.type === "string" ? value : valuesOf(value, whole, refuse),
    );
    if (vary.has(path) || new Set(values).size < values.length)
      throw refuse("give each key and value once");
    vary.set(path, values);
  }
  return Object.fromEntries(vary);
}

/** Every combination of one value for each key. The last key changes fastest. */
export function combinationsOf(vary: Vary): Record<string, string>[] {
  const size = Object.values(vary).reduce((product, values) => product * values.length, 1);
  if (size > LIMITS.sweepCells)
    throw new InputError(
      `--vary makes ${size} combinations, which is past the limit of ${LIMITS.sweepCells}.`,
    );
  let grid: Record<string, string>[] = [{}];
  for (const [path, values] of Object.entries(vary))
    grid = grid.flatMap((cell) => values.map((value) => ({ ...cell, [path]: value })));
  return grid;
}

export function overridesOf(combination: Record<string, string>): Source[] {
  return Object.entries(combination).map(([path, value]) =>
    assignment(`${path}=${value}`, "--vary"),
  );
}
