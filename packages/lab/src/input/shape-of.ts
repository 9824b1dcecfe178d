import * as z from "zod";
import type { Shape } from "./shape.ts";

export function shapeOf(schema: z.ZodType): Shape {
  return z.toJSONSchema(schema, { io: "input" }) as Shape;
}
