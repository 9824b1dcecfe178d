// The browser entry is built with this module's value in its place, which leaves zod out.

import type { Shape } from "../input/shape.ts";
import { shapeOf } from "../input/shape-of.ts";
import { experimentSchema } from "./schema.ts";

export const experimentShape: Shape = shapeOf(experimentSchema);
