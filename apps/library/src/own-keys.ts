// Checks the names and kinds of value under `define`, `randomise` and `ranges`, for the browser entry.

import {
  boidFormula,
  chromosomeOf,
  FALLOFFS,
  FormulaError,
  pathOf,
  type Scenario,
  SENSED,
  settingNames,
  valueAt,
} from "@flockwork/core";

function need(holds: boolean, path: string, allowed: string): void {
  if (!holds) throw new TypeError(`${path}: ${allowed} is needed.`);
}

function hasKeys(section: unknown, path: string, keys: string[]): void {
  need(
    typeof section === "object" && section !== null,
    path,
    `a section with the keys ${keys.join(", ")}`,
  );
  const unknown = Object.keys(Object(section)).find((key) => !keys.includes(key));
  if (unknown) throw new TypeError(`${path}.${unknown}: unknown key.`);
}

function checkText(text: unknown, path: string, read: (text: string) => unknown): void {
  need(typeof text === "string", path, "a formula as text");
  try {
    read(String(text));
  } catch (error) {
    throw error instanceof FormulaError
      ? new TypeError(`${path}: character ${error.offset + 1}: ${error.message}`)
      : error;
  }
}

function checkDefinitions({ define }: Scenario): void {
  for (const [name, force] of Object.entries(define.forces)) {
    const path = `define.forces.${name}`;
    hasKeys(force, path, ["force", "genes", "senses"]);
    for (const [gene, given] of Object.entries(force.genes ?? {})) {
      const numbers = typeof given === "number" ? [given] : [given?.value, given?.min, given?.max];
      need(
        numbers.every(Number.isFinite),
        `${path}.genes.${gene}`,
        "a number, or a value with a min and a max",
      );
    }
    for (const [sense, given] of Object.entries(force.senses ?? {})) {
      hasKeys(given, `${path}.senses.${sense}`, ["of", "range", "falloff"]);
      need(SENSED.includes(given.of), `${path}.senses.${sense}.of`, SENSED.join(" | "));
      need(
        FALLOFFS.includes(given.falloff ?? "none"),
        `${path}.senses.${sense}.falloff`,
        FALLOFFS.join(" | "),
      );
      need(Number.isFinite(given.range), `${path}.senses.${sense}.range`, "a number");
    }
    checkText(force.force, `${path}.force`, (text) => boidFormula(text, "vector", force));
  }
  for (const kind of ["measures", "cues"] as const) {
    for (const [name, given] of Object.entries(define[kind]))
      checkText(given, `define.${kind}.${name}`, (text) => boidFormula(text, "number"));
  }
}

function checkRange(range: unknown, path: string): void {
  need(
    Array.isArray(range) &&
      range.length === 2 &&
      range.every(Number.isFinite) &&
      range[0] <= range[1],
    path,
    "a dotted key with [least, most]",
  );
}

export function checkOwnKeys(scenario: Scenario): void {
  const { define, flocks, predators, randomise } = scenario;
  checkDefinitions(scenario);
  const flyers = Object.entries({
    "flocks.blue": flocks.blue,
    "flocks.red": flocks.red,
    predators,
  });
  for (const [key, range] of Object.entries(randomise)) {
    checkRange(range, `randomise.${key}`);
    const value = valueAt(scenario, pathOf(key));
    const isSetting = flyers.some(([at, flyer]) =>
      settingNames(flyer, define).some((name) => key === `${at}.settings.${name}`),
    );
    need(
      isSetting || value === null || typeof value === "number",
      `randomise.${key}`,
      "the key of a number",
    );
  }
  for (const name of ["blue", "red"] as const) {
    const { cues, ranges } = flocks[name];
    for (const cue of cues)
      need(
        Object.hasOwn(define.cues, cue),
        `flocks.${name}.cues`,
        `a formula at define.cues.${cue}`,
      );
    for (const [gene, range] of Object.entries(ranges))
      checkRange(range, `flocks.${name}.ranges.${gene}`);
    for (const gene of chromosomeOf(scenario, name).genes.filter(({ key }) => key))
      need(
        Number.isFinite(gene.handTuned),
        `flocks.${name}.ranges.${gene.name}`,
        "the name of a gene, a setting or a number of the flock",
      );
  }
}
