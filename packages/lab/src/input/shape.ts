// Looks inside the zod schemas by way of their JSON Schema, which is plain data. Errors, the reference pages and the
// studio's editor all learn in this way which keys exist and what each allows.

import * as z from "zod";
import type { KeyPath } from "./source.ts";

/** The shape that a value must have, as the part of JSON Schema that Flockwork uses. */
export interface DataShape {
  type?: string;
  /** A name for this kind of text or list, such as "formula". Messages show it in place of the limit on its length. */
  title?: string;
  description?: string;
  default?: unknown;
  enum?: string[];
  minimum?: number;
  maximum?: number;
  minLength?: number;
  maxLength?: number;
  minItems?: number;
  maxItems?: number;
  properties?: Record<string, DataShape>;
  required?: string[];
  additionalProperties?: DataShape | false;
  items?: DataShape;
  anyOf?: DataShape[];
}

export function shapeOf(schema: z.ZodType): DataShape {
  return z.toJSONSchema(schema, { io: "input" }) as DataShape;
}

/** The alternatives that a value may take. */
export function optionsOf(shape: DataShape): DataShape[] {
  return shape.anyOf?.flatMap(optionsOf) ?? [shape];
}

export function optionOfType(shape: DataShape, ...types: string[]): DataShape | undefined {
  return optionsOf(shape).find((option) => types.includes(option.type ?? ""));
}

export function childOf(shape: DataShape, key: PropertyKey): DataShape | undefined {
  if (typeof key === "number") return optionOfType(shape, "array")?.items;
  const { properties, additionalProperties } = optionOfType(shape, "object") ?? {};
  if (properties && Object.hasOwn(properties, key)) return properties[String(key)];
  return additionalProperties || undefined;
}

export function shapeAt(root: DataShape, path: KeyPath): DataShape | undefined {
  return path.reduce<DataShape | undefined>((shape, key) => shape && childOf(shape, key), root);
}

function range({ minimum, maximum }: DataShape): string {
  const text = (bound = 0): string =>
    Math.abs(bound) < 1e15
      ? bound.toLocaleString("en-US", { maximumFractionDigits: 12 })
      : String(bound);
  return `from ${text(minimum)} to ${text(maximum)}`;
}

/** What a key allows, in words. */
export function allowedBy(shape: DataShape): string {
  if (shape.anyOf) return shape.anyOf.map(allowedBy).join(", or ");
  if (shape.enum) return shape.enum.join(" | ");
  switch (shape.type) {
    case "integer":
      return `a whole number ${range(shape)}`;
    case "number":
      return `a number ${range(shape)}`;
    case "boolean":
      return "true | false";
    case "string":
      return shape.title ? `a ${shape.title}` : `text of up to ${shape.maxLength} characters`;
    case "array":
      return (
        shape.title ??
        (shape.minItems === 2 ? "[least, most]" : `a list of up to ${shape.maxItems} items`)
      );
    case "object":
      return shape.properties
        ? `the keys ${Object.keys(shape.properties).join(", ")}`
        : "names with values";
    default:
      return "null";
  }
}

/** The dotted paths at which a key of this name may stand. */
export function pathsOfKey(shape: DataShape, name: string): string[] {
  const { properties = {} } = optionOfType(shape, "object") ?? {};
  return Object.entries(properties).flatMap(([key, child]) =>
    key === name ? key : pathsOfKey(child, name).map((inner) => `${key}.${inner}`),
  );
}
