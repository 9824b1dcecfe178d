// fixtures/engine-1.json holds what release 1.0.0 gave, and is never made again. A stored run replays
// and resumes only for as long as every line of it holds.

import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { evolve, playMatch } from "../../dist/index.js";
import { workspace } from "../cli.testing.ts";
import { MATCHES, pinOf } from "./matches.testing.ts";
import { RUNS } from "./runs.testing.ts";

const pinned = JSON.parse(readFileSync(new URL("../fixtures/engine-1.json", import.meta.url)));
const { path } = workspace();

/** The cases that a mended fault has changed, each with the quirk that a stored run of it keeps. */
const MENDED = Object.fromEntries([
  ...[26, 32, 78, 93, 137, 147].map((i) => [`mixed world ${i}`, { predatorsLikeBlue: true }]),
  ["mixed world 70", { overshoot: true }],
]);

test.each(Object.entries(pinned.matches))("%s keeps its hash and measures", (name, pin) => {
  const options = MATCHES[name];
  expect(pinOf(playMatch({ ...options, set: { ...options.set, quirks: MENDED[name] } }))).toBe(pin);
});

test.each(Object.entries(pinned.runs))("a run of %s keeps its digest", async (name, pin) => {
  const { digest, matches, engine } = await evolve({
    ...RUNS[name],
    seed: 1,
    workers: 1,
    out: path(`${name}.flock`),
  });
  expect([`${digest} ${matches}`, engine]).toEqual([pin, 1]);
});
