// Does a zod schema's work from its shape alone, where zod would weigh too much. A test holds the two together.

import { childOf, optionsOf, type Shape } from "./shape.ts";
import { isSection, type Path } from "./source.ts";
import type { Parsed } from "./validate.ts";

function within(size: number, least = -Infinity, most = Infinity): boolean {
  return size >= least && size <= most;
}

/** Whether a value is of a shape's kind and within its bounds, whatever it holds. */
function fits(value: unknown, shape: Shape): boolean {
  const { type } = shape;
  if (typeof value === "number")
    return (
      (type === "number" || (type === "integer" && value % 1 === 0)) &&
      within(value, shape.minimum, shape.maximum)
    );
  if (typeof value === "string")
    return (
      type === "string" &&
      (shape.enum?.includes(value) ?? within(value.length, shape.minLength, shape.maxLength))
    );
  if (Array.isArray(value))
    return type === "array" && within(value.length, shape.minItems, shape.maxItems);
  return type === (value === null ? "null" : typeof value);
}

function filled(given: unknown, shape: Shape, path: Path, issues: { path: Path }[]): unknown {
  const value = given === undefined ? shape.default : given;
  const option = optionsOf(shape).find((one) => fits(value, one));
  const child = (held: unknown, key: string | number): unknown =>
    filled(held, childOf(option ?? {}, key) ?? {}, [...path, key], issues);
  if (!option) return issues.push({ path });
  if (Array.isArray(value)) return value.map(child);
  if (!isSection(value)) return value;
  const { properties, required = [] } = option;
  const keys = Object.keys(properties ?? value).filter(
    (key) =>
      value[key] !== undefined || required.includes(key) || properties?.[key].default !== undefined,
  );
  const entries = keys.map((key) => [key, child(value[key], key)]);
  // Among names of the user's own, a null takes one back.
  return Object.fromEntries(entries.filter(([, held]) => properties || held !== null));
}

/** The data with every default filled in, or the paths of its bad values. Unknown keys are `tidy`'s to find. */
export function conform<T>(data: unknown, shape: Shape): Parsed<T> {
  const issues: { path: Path }[] = [];
  const whole = filled(data, shape, [], issues) as T;
  return issues.length === 0
    ? { success: true, data: whole }
    : { success: false, error: { issues } };
}
