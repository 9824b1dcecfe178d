import type { TracksConfig } from "@flockwork/core";
import * as z from "zod";
import { flag, type Key, LARGE, optional, real, word } from "./keys.ts";

/** What a column of a table of tracks can hold. */
export const ROLES = [
  "frame",
  "time",
  "date",
  "recording",
  "flock",
  "id",
  "part",
  "likelihood",
  "x",
  "y",
  "z",
  "longitude",
  "latitude",
] as const;
export type Role = (typeof ROLES)[number];

const above0 = z.number().min(1e-6).max(LARGE);

export const tracksSchema = z.strictObject({
  fps: optional("Frames a second, for a file that does not say. null: the file says.", above0),
  scale: real("Multiplies every coordinate, such as 0.01 for 100 pixels to a metre.", 1, 1e-9),
  dimensions: optional("2 or 3. null: 3 if the file has a z that changes.", z.int().min(2).max(3)),
  columns: z
    .record(z.string(), word)
    .default({})
    .describe(`Columns whose names are not recognised, by what they hold: ${ROLES.join(", ")}.`),
  part: optional("The body part that stands for an animal. null: the most central one.", word),
  likelihood: real("A place that its tracker is less sure of counts as missing.", 0.6, 0, 1),
  gap: optional(
    "The longest gap that is bridged, in seconds. null: half a second, or two frames if that is more.",
    z.number().min(0).max(LARGE),
  ),
  fastest: optional(
    "A move that is faster than this is a jump, where the track is cut. null: jumps are found from the other moves.",
    above0,
  ),
  flocks: z
    .record(z.string(), word.nullable())
    .default({})
    .describe("The model's flock for each group in the file, or null to leave a group out."),
  horizon: optional(
    "Seconds that a forecast looks ahead. null: 1, or what the tracks allow.",
    above0,
  ),
  lookBack: optional(
    "Seconds before a window that its first velocities are taken over. null: whatever is best for flying straight on.",
    above0,
  ),
  alone: flag("No boid senses any other. This is the baseline that a fit is set against.", false),
  data: optional(
    "`fit` fills this in.",
    z.strictObject({
      digest: z.hex().length(64).describe("The SHA-256 of the tracks, which the run holds."),
      shift: z
        .array(z.number())
        .min(2)
        .max(3)
        .describe("What is added to their x, y and z to bring them into the world."),
    }),
  ),
});

export const tracks: Key<TracksConfig | null> = optional(
  "For `fit` and `measure`: how to read recorded tracks, and what to forecast.",
  tracksSchema,
);
