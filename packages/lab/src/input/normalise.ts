// Accepts the many ways in which people write the same data, such as `a.b: 1`, `"3"` for 3 and `yes` for true, and
// rewrites them into the one form that the schema expects.

import { suggest } from "../errors/suggest.ts";
import { childOf, type DataShape, optionOfType, optionsOf, pathsOfKey } from "./shape.ts";
import { isSection, type KeyPath, type Problem, type Section } from "./source.ts";

const NUMBER = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;
/** A misplaced key is pointed to its right paths only if there are at most this many. More would not help the user. */
const MOST_PATHS = 3;
const SYNONYMS = new Map(Object.entries({ count: "size", size: "count" }));
const BOOLEANS = new Map(
  Object.entries({ true: true, yes: true, on: true, false: false, no: false, off: false }),
);

/** Merges `over` into `under`. Sections merge key by key. Any other value, including a list, is replaced. */
export function merged(under: unknown, over: unknown): unknown {
  if (!isSection(under) || !isSection(over)) return over;
  const result = { ...under };
  for (const [key, value] of Object.entries(over)) result[key] = merged(under[key], value);
  return result;
}

/** The number that a text spells, or undefined if it spells none or is ambiguous, as `0,5` is. */
export function numberIn(text: string): number | undefined {
  const plain = text.trim().replace(/^\u2212/, "-");
  return NUMBER.test(plain) ? Number(plain) : undefined;
}

function normaliseText(text: string, shape: DataShape): unknown {
  const word = text.trim().toLowerCase();
  for (const option of optionsOf(shape)) {
    // If any text is allowed as well as the choices, this may be a name of the user's own, so its case is kept.
    if (option.enum && shape.anyOf) return text;
    if (option.enum) return option.enum.find((choice) => choice.toLowerCase() === word) ?? text;
    if (option.type === "number" || option.type === "integer") return numberIn(text) ?? text;
    if (option.type === "boolean" && BOOLEANS.has(word)) return BOOLEANS.get(word);
    // Rows of text may be written as one block.
    if (option.items?.type === "string" && !option.items.enum)
      return text.split("\n").filter(Boolean);
    if (option.type === "object" && word === "") return {};
  }
  return text;
}

/**
 * The entries of a section, given that `a.b: 1` and `a: {b: 1}` mean the same. A dotted key is normally split into
 * nested sections. Where the keys are names with dots in them, as those of genes are, nested sections are joined
 * instead.
 */
function entriesOf(section: Section, shape: DataShape): [string, unknown][] {
  const { additionalProperties: values } = shape;
  const flat = values && !optionOfType(values, "object");
  return Object.entries(section).flatMap(([key, value]): [string, unknown][] => {
    if (flat && isSection(value)) {
      return entriesOf(value, shape).map(([inner, held]) => [`${key}.${inner}`, held]);
    }
    const [head, ...rest] = key.split(".");
    return flat || rest.length === 0 ? [[key, value]] : [[head, { [rest.join(".")]: value }]];
  });
}

function overlaps(a: unknown, b: unknown): boolean {
  if (!isSection(a) || !isSection(b)) return true;
  return Object.keys(b).some((key) => Object.hasOwn(a, key) && overlaps(a[key], b[key]));
}

/** What was probably meant by a key that the section at `path` does not have. */
function hintFor(
  key: string,
  held: unknown,
  path: KeyPath,
  section: DataShape,
  root: DataShape,
): string {
  const known = Object.keys(section.properties ?? {});
  const synonym = SYNONYMS.get(key);
  if (synonym && known.includes(synonym)) return `Did you mean "${synonym}"?`;
  const inner = isSection(held) ? Object.keys(held) : [];
  if (path.length > 0 && inner.length > 0 && inner.every((one) => known.includes(one)))
    return `Write its keys directly under ${path.join(".")}.`;
  const below = pathsOfKey(section, key).map((place) => [...path, place].join("."));
  const places = below.length > 0 ? below : pathsOfKey(root, key);
  return places.length > 0 && places.length <= MOST_PATHS
    ? `It belongs at ${places.join(" or ")}.`
    : suggest(key, known);
}

/** Rewrites data into the schema's form. Each unknown key is left out, and reported in `problems`. */
export function normalise(
  value: unknown,
  shape: DataShape,
  problems: Problem[],
  path: KeyPath = [],
  root = shape,
): unknown {
  if (typeof value === "string") return normaliseText(value, shape);
  const [first] = optionsOf(shape);
  if (
    typeof value === "number" &&
    first.type === "string" &&
    !first.enum &&
    !optionOfType(shape, "object")
  )
    return String(value);
  if (Array.isArray(value)) {
    const items = childOf(shape, 0);
    return items
      ? value.map((item, i) => normalise(item, items, problems, [...path, i], root))
      : value;
  }
  const object = optionOfType(shape, "object");
  if (!isSection(value) || !object) return value;

  const section: Section = {};
  for (const [key, held] of entriesOf(value, object)) {
    const at = [...path, key];
    // A section such as `flocks` has fixed keys and also takes sections under any name. A plain value under an unknown
    // name cannot be such a section, so it is reported as an unknown key.
    const stray =
      object.properties &&
      !Object.hasOwn(object.properties, key) &&
      !isSection(held) &&
      held !== "";
    const child = stray ? undefined : childOf(object, key);
    if (held === undefined) continue;
    if (/^\d+(e-?\d+)?$/i.test(key) && held === "") {
      const message = `the comma before "${key}" splits a number in two. Write 0.5 for a half and 1000 for a thousand.`;
      problems.push({ path: at, message });
    } else if (!child) {
      problems.push({
        path: at,
        message: `unknown key. ${hintFor(key, held, path, object, root)}`,
      });
    } else {
      const next = normalise(held, child, problems, at, root);
      const repeated = Object.hasOwn(section, key);
      if (repeated && overlaps(section[key], next))
        problems.push({ path: at, message: "given twice." });
      section[key] = repeated ? merged(section[key], next) : next;
    }
  }
  return section;
}
