// Upgrades an experiment that an older release stored. A stored experiment lists every key of its release, so a quirk
// that it does not mention was still unmended then, and has to be switched on.

import { FormulaError, gapsIn, QUIRKS, type Quirks, valueAt } from "@flockwork/core";
import { isSection, type Section } from "../input/source.ts";

/** The default of `predators.health.max`. */
const PREDATOR_HEALTH = 100;

/** Release 1.1.0 read `max(2 speed)` as `max(2, speed)`. */
function withCommas(text: unknown): unknown {
  if (typeof text !== "string") return text;
  try {
    return gapsIn(text).reduceRight(
      (rest, at) => `${rest.slice(0, at).replace(/\s$/, "")},${rest.slice(at)}`,
      text,
    );
  } catch (error) {
    // The check of the whole experiment reports it, with its key.
    if (error instanceof FormulaError) return text;
    throw error;
  }
}

/** The same data, with each text in it changed. */
function withTexts(data: unknown, change: (text: unknown) => unknown): unknown {
  if (!isSection(data)) return change(data);
  return Object.fromEntries(
    Object.entries(data).map(([key, value]) => [key, withTexts(value, change)]),
  );
}

/**
 * The quirks that a stored experiment was played with. The two about predators stay off if they cannot have mattered.
 */
function quirksOf(data: Section): Quirks {
  const hunting = [valueAt(data, ["predators", "forces"]) ?? []]
    .flat()
    .map((name) => valueAt(data, ["define", "forces", String(name), "force"]) ?? name)
    .join(" ");
  // A predator's health goes into a match's hash, even if nothing reads it.
  const healths = [
    ["flocks", "blue", "health", "max"],
    ["flocks", "blue", "ranges", "health.max"],
    ["randomise", "flocks.blue.health.max"],
  ].map((path) => valueAt(data, path) ?? PREDATOR_HEALTH);
  const matters: Partial<Quirks> = {
    stillPrey: /\.\s*velocity\b/.test(hunting),
    predatorsLikeBlue: /\bfood\b/.test(hunting) || healths.some((max) => max !== PREDATOR_HEALTH),
  };
  const kept = Object.keys(QUIRKS).map((name) => [name, true]);
  return { ...Object.fromEntries(kept), ...matters, ...Object(data.quirks) };
}

/** The data has not been checked yet, so it may hold anything. */
export function upgraded(data: unknown): unknown {
  if (!isSection(data)) return data;
  const { define, score, quirks } = data;
  const commas = quirks ? {} : { define: withTexts(define, withCommas), score: withCommas(score) };
  return { ...data, ...commas, quirks: quirksOf(data) };
}
