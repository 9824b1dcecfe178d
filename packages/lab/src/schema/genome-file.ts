import type { Genes } from "@flockwork/core";
import * as z from "zod";
import { shapeOf } from "../input/shape.ts";
import type { Problem } from "../input/source.ts";
import type { Validator } from "../input/validate.ts";
import { alleles } from "./keys.ts";

/** `flockwork export` writes the champion's generation beside its genes, and its flock if that is not blue or red. */
const schema = z.strictObject({
  genes: alleles,
  name: z.string().max(200).optional(),
  flock: z.string().max(100).optional(),
  generation: z.int().min(0).optional(),
});
const shape = shapeOf(schema);

/** The validator of a genome file. `check` tests whether its genes suit a flock. */
export function genomeValidator(check: (genes: Genes) => Problem[]): Validator<{ genes: Genes }> {
  return { schema, shape, check: ({ genes }) => check(genes) };
}
