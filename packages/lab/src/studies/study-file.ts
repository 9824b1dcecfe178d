import type * as z from "zod";
import { FlockworkError, InputError } from "../errors/errors.ts";
import { LIMITS } from "../input/limits.ts";
import { readText } from "../input/text-file.ts";

/** Reads a JSON file that Flockwork wrote. */
export function readStudyFile<T>(path: string, schema: z.ZodType<T>, kind: string): T {
  try {
    return schema.parse(JSON.parse(readText(path, LIMITS.studyBytes)));
  } catch (error) {
    if (error instanceof FlockworkError) throw error;
    throw new InputError(`${path} is not a ${kind} file of a format that this Flockwork reads.`);
  }
}
