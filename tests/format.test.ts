// fixtures/format-1.flock is never made again: it stands for every run that users have stored.

import { copyFileSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { SMALL, workspace } from "./cli.testing.ts";

const { path, json } = workspace();
const fixture = new URL("fixtures/format-1.flock", import.meta.url);

test("a run of format 1 opens unchanged, verifies, and resumes as if it were new", async () => {
  copyFileSync(fixture, path("old.flock"));
  expect(await json("show", "old.flock")).toMatchObject({
    status: "finished",
    generations: 3,
    seed: 1,
  });
  expect(await json("replay", "old.flock", "--verify", "--all")).toMatchObject({
    verified: true,
    matches: 56,
  });
  expect(readFileSync(path("old.flock")).equals(readFileSync(fixture))).toBe(true);
  const { digest, champion, test } = await json(
    "evolve",
    ...SMALL,
    "--seed",
    "1",
    "--generations",
    "6",
  );
  expect(await json("resume", "old.flock", "--generations", "6")).toMatchObject({
    digest,
    champion,
    test,
  });
});

test("the contest keeps its hash", async () => {
  expect((await json("simulate", "--seed", "1")).matches[0].hash).toBe("6ac94ea848b31540");
});
