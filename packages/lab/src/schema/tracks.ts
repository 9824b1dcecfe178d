import type { TracksConfig } from "@flockwork/core";
import * as z from "zod";
import { flag, type Key, LARGE, optional, real, word } from "./keys.ts";

/** The fields that a column of a table of tracks can hold. */
export const TRACK_FIELDS = [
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
export type TrackField = (typeof TRACK_FIELDS)[number];

const above0 = z.number().min(1e-6).max(LARGE);

export const tracksSchema = z.strictObject({
  fps: optional(
    "The frames in a second, for a file that counts frames. With null it is read from the file.",
    above0,
  ),
  scale: real("Multiplies every coordinate, such as 0.01 for 100 pixels to a metre.", 1, 1e-9),
  dimensions: optional(
    "Whether the tracks are flat (2) or three-dimensional (3). With null they are 3D if the file has a z that changes.",
    z.int().min(2).max(3),
  ),
  columns: z
    .record(z.string(), word)
    .default({})
    .describe(
      `Says which column holds what, if its name is not recognised, as in \`{ x: east }\`. The keys are ${TRACK_FIELDS.join(", ")}.`,
    ),
  part: optional(
    "The body part whose position stands for the animal's. With null it is the most central part.",
    word,
  ),
  likelihood: real(
    "If the file says how sure its tracker was of each position, one with a likelihood below this counts as missing.",
    0.6,
    0,
    1,
  ),
  gap: optional(
    "The longest gap in a track that is filled in with a straight line, in seconds. With null it is half a second, or two frames if that is more.",
    z.number().min(0).max(LARGE),
  ),
  fastest: optional(
    "The highest speed that an animal can have. A faster move is taken for a tracking error, and the track is cut there. With null such errors are found by comparison with the other moves.",
    above0,
  ),
  flocks: z
    .record(z.string(), word.nullable())
    .default({})
    .describe(
      "Which flock of the model each group of animals in the file is, as in `{ sheep: blue }`. To leave a group out, set it to null.",
    ),
  horizon: optional(
    "How many seconds ahead the model has to forecast the animals. With null it is about one second, or less if the tracks are short.",
    above0,
  ),
  lookBack: optional(
    "A forecast starts with each animal's mean velocity over this many seconds before it. With null it is the time with which flying straight on forecasts best.",
    above0,
  ),
  alone: flag(
    "With true, no boid senses any other. A fit is compared with this, to show what its social forces add.",
    false,
  ),
  data: optional(
    "Identifies the tracks of a fit. `flockwork fit` fills this in, so you need not.",
    z.strictObject({
      digest: z
        .hex()
        .length(64)
        .describe("The SHA-256 hash of the tracks, which are stored in the run."),
      shift: z
        .array(z.number())
        .min(2)
        .max(3)
        .meta({ title: "two or three numbers" })
        .describe("What is added to the tracks' x, y and z to bring them into the world."),
    }),
  ),
});

export const tracks: Key<TracksConfig | null> = optional(
  "How `flockwork fit` and `flockwork measure` read the recorded tracks of real animals, and what a fit forecasts.",
  tracksSchema,
);
