// Merges sources, checks the result against a schema, and reports each mistake with the file and line that it came
// from.

import { valueAt } from "@flockwork/core";
import type { ZodType } from "zod";
import { InputError } from "../errors/errors.ts";
import { printable, quoted, suggest } from "../errors/suggest.ts";
import { merged, normalise } from "./normalise.ts";
import { allowedBy, type DataShape, optionOfType, shapeAt } from "./shape.ts";
import { isSection, type KeyPath, type Problem, type Source } from "./source.ts";

const MAX_REPORTED = 100;

function describeBadValue(found: unknown, shape: DataShape | undefined): string {
  const hints = [`found ${quoted(found)}; allowed: ${shape ? allowedBy(shape) : "nothing"}.`];
  if (typeof found === "string" && shape?.enum) {
    const hint = suggest(found, shape.enum);
    if (hint.startsWith("Did")) hints.push(hint);
  } else if (typeof found === "string" && /^\s*-?\d[\d.]*[,'_\s]\d/.test(found)) {
    hints.push(
      "A comma or gap in a number is ambiguous: write 0.5 for a half and 1000 for a thousand.",
    );
  }
  if (
    Array.isArray(found) &&
    found.length === 2 &&
    shape &&
    optionOfType(shape, "number", "integer")
  )
    hints.push("A range goes under a flock's ranges, or under randomise.");
  if (typeof found === "string" && shape?.type === "object" && /[-+*/(]/.test(found))
    hints.push("A formula goes under score, or under define.forces.NAME.force.");
  return hints.join(" ");
}

/**
 * The source that sets the longest prefix of a path. Of several such, it is the last, since that overrides the others.
 */
function sourceOfProblem(path: KeyPath, sources: Source[]): Source {
  for (let length = path.length; length > 0; length--) {
    const holds = ({ name, data }: Source): boolean => {
      const held = valueAt(data, path.slice(0, length));
      // A flag for one key, such as --generations, says nothing about the rest of that key's section.
      const beside = length < path.length && isSection(held) && /^--(?!set|vary)/.test(name);
      return held !== undefined && !beside;
    };
    const source = sources.findLast(holds);
    if (source) return source;
  }
  // If no source mentions the path at all, the mistake is an omission. That is reported against the file and not a
  // flag.
  return (
    sources.findLast(({ lines }) => lines) ??
    sources.find(({ name }) => name === "the experiment") ??
    sources[sources.length - 1]
  );
}

function report(
  { path, message, offset }: Problem,
  { name, lines, locate }: Source,
): { line: number; text: string } {
  const keys = path.map((_, cut) => path.slice(0, path.length - cut).join("."));
  const place = offset === undefined ? undefined : locate?.(keys[0], offset);
  const line =
    place?.line ?? keys.map((key) => lines?.get(key)).find((found) => found !== undefined);
  const within = offset === undefined || place ? [] : [`character ${offset + 1}`];
  const where = [
    [name, line, place?.col].filter(Boolean).join(":"),
    ...keys.slice(0, 1),
    ...within,
  ];
  return { line: line ?? 0, text: printable(`${where.join(": ")}: ${message}`) };
}

/** Drops a bad value, or the list that holds it, so that the rest can still be checked. */
function drop(data: unknown, path: KeyPath): void {
  const inList = path.findIndex((key) => typeof key === "number");
  const at = inList < 0 ? path : path.slice(0, inList);
  const parent = valueAt(data, at.slice(0, -1));
  if (isSection(parent)) delete parent[String(at.at(-1))];
}

export interface Validator<T> {
  schema: ZodType<T>;
  shape: DataShape;
  /** The checks that involve several keys, which the schema cannot express. */
  check(value: T): Problem[];
  /**
   * The part of the data that is meaningless once the value at `path` has failed the schema. What `check` finds in that
   * part is not reported, since it would only follow from the first mistake. By default the part is the value alone.
   */
  invalidates?(path: KeyPath): KeyPath;
}

/** Merges each source over those before it, and checks the result. It throws one error that lists every mistake. */
export function validate<T>(
  sources: Source[],
  { schema, shape, check, invalidates }: Validator<T>,
): T {
  const reports: { line: number; text: string }[] = [];
  const normalised = sources.map((source) => {
    const problems = [...(source.problems ?? [])];
    let data = normalise(source.data, shape, problems);
    if (!isSection(data)) {
      problems.push({ path: [], message: describeBadValue(data, shape) });
      data = {};
    }
    reports.push(...problems.map((problem) => report(problem, source)));
    return { ...source, data };
  });

  const data = structuredClone(normalised.map((source) => source.data).reduce(merged, {}));
  let parsed = schema.safeParse(data);
  const problems: Problem[] = (parsed.error?.issues ?? []).map(({ path }) => ({
    path,
    message: describeBadValue(valueAt(data, path), shapeAt(shape, path)),
  }));
  if (!parsed.success) {
    for (const { path } of problems) drop(data, path);
    parsed = schema.safeParse(data);
  }
  const invalid = problems.map(({ path }) => invalidates?.(path) ?? path);
  const independent = ({ path }: Problem): boolean =>
    !invalid.some((part) => part.every((key, i) => key === path[i]));
  if (parsed.success) problems.push(...check(parsed.data).filter(independent));
  reports.push(
    ...problems.map((problem) => report(problem, sourceOfProblem(problem.path, normalised))),
  );
  if (parsed.success && reports.length === 0) return parsed.data;

  const lines = [...new Set(reports.sort((a, b) => a.line - b.line).map(({ text }) => text))];
  const rest = lines.splice(MAX_REPORTED);
  throw new InputError(
    [...lines, ...(rest.length ? [`… and ${rest.length} more.`] : [])].join("\n"),
  );
}
