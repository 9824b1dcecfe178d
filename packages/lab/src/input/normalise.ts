import { childOf, optionOfType, optionsOf, placesOf, type Shape } from "./shape.ts";
import { isSection, type Path, type Problem, type Section } from "./source.ts";
import { suggest } from "../errors/suggest.ts";

const NUMBER = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;
/** A name that stands in more places than this says little about what was meant. */
const MOST_PLACES = 3;
const SYNONYMS = new Map(Object.entries({ count: "size", size: "count" }));
const BOOLEANS = new Map(
  Object.entries({ true: true, yes: true, on: true, false: false, no: false, off: false }),
);

/** `over` laid on `under`. Sections merge key by key; any other value, a list too, is replaced. */
export function merged(under: unknown, over: unknown): unknown {
  if (!isSection(under) || !isSection(over)) return over;
  const result = { ...under };
  for (const [key, value] of Object.entries(over)) result[key] = merged(under[key], value);
  return result;
}

/** A number however it was typed, or undefined where that is ambiguous, as in `0,5`. */
export function numberIn(text: string): number | undefined {
  const plain = text.trim().replace(/^\u2212/, "-");
  return NUMBER.test(plain) ? Number(plain) : undefined;
}

function tidyText(text: string, shape: Shape): unknown {
  const word = text.trim().toLowerCase();
  for (const option of optionsOf(shape)) {
    // Where any text is allowed beside the choices, it may be a name of the user's own.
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

/** `a.b: 1` and `a: {b: 1}` mean the same. A section's keys are nested, and a gene's name is flat. */
function entriesOf(section: Section, shape: Shape): [string, unknown][] {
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
function hintFor(key: string, held: unknown, path: Path, section: Shape, root: Shape): string {
  const known = Object.keys(section.properties ?? {});
  const synonym = SYNONYMS.get(key);
  if (synonym && known.includes(synonym)) return `Did you mean "${synonym}"?`;
  const inner = isSection(held) ? Object.keys(held) : [];
  if (path.length > 0 && inner.length > 0 && inner.every((one) => known.includes(one)))
    return `Its keys stand directly in ${path.join(".")}.`;
  const below = placesOf(section, key).map((place) => [...path, place].join("."));
  const places = below.length > 0 ? below : placesOf(root, key);
  return places.length > 0 && places.length <= MOST_PLACES
    ? `It belongs at ${places.join(" or ")}.`
    : suggest(key, known);
}

/** Data as people write it, in the schema's own form. Unknown keys are dropped into `problems`. */
export function tidy(
  value: unknown,
  shape: Shape,
  problems: Problem[],
  path: Path = [],
  root = shape,
): unknown {
  if (typeof value === "string") return tidyText(value, shape);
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
    return items ? value.map((item, i) => tidy(item, items, problems, [...path, i], root)) : value;
  }
  const object = optionOfType(shape, "object");
  if (!isSection(value) || !object) return value;

  const section: Section = {};
  for (const [key, held] of entriesOf(value, object)) {
    const at = [...path, key];
    // Beside keys of its own, a section may take further sections under any name.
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
      const next = tidy(held, child, problems, at, root);
      const repeated = Object.hasOwn(section, key);
      if (repeated && overlaps(section[key], next))
        problems.push({ path: at, message: "given twice." });
      section[key] = repeated ? merged(section[key], next) : next;
    }
  }
  return section;
}
