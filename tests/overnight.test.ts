import { existsSync, readdirSync, readFileSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { stream } from "@flockwork/core";
import Database from "better-sqlite3";
import { expect, test } from "vitest";
import { BIN, launch, SMALL, workspace } from "./cli.testing.ts";

const { folder, path, start, run, json } = workspace();
const evolve = (out, ...more) => ["evolve", ...SMALL, "--seed", "1", "--out", out, ...more];
const filesOf = (name) => readdirSync(folder).filter((file) => file.startsWith(name));
const unbroken = async (out, generations) =>
  (await json(...evolve(out, "--generations", String(generations)))).digest;

test("twenty kills at random moments end in the digest of the unbroken run", async () => {
  const random = stream(1, "kills");
  for (let kill = 0; kill < 20; kill++) {
    const exists = existsSync(path("killed.flock"));
    const { child, done, said } = start(
      ...(exists ? ["resume", "killed.flock"] : evolve("killed.flock", "--for", "1h")),
    );
    // Most kills fall while generations are being written, and some while the file is being opened.
    if (kill % 5 !== 0) await said(/gen \d+/);
    await sleep(random() * (kill % 5 === 0 ? 700 : 150));
    child.kill("SIGKILL");
    expect((await done).code).toBe(null);
  }
  const before = readFileSync(path("killed.flock"));
  const { status, generations } = await json("show", "killed.flock");
  expect(status).toBe("killed");
  expect(generations).toBeGreaterThanOrEqual(16);
  expect(readFileSync(path("killed.flock")).equals(before)).toBe(true);
  const { digest } = await json("resume", "killed.flock", "--generations", String(generations + 3));
  expect(digest).toBe(await unbroken("whole.flock", generations + 3));
  expect(filesOf("killed")).toEqual(["killed.flock"]);
});

test("7 + 6 + 7 generations on different workers are the same as 20", async () => {
  await json(...evolve("parts.flock", "--generations", "7", "--workers", "1"));
  await json("resume", "parts.flock", "--generations", "13", "--workers", "3");
  const parts = await json("resume", "parts.flock", "--generations", "20", "--workers", "2");
  const { digest, champion, test, matches } = await json(
    ...evolve("twenty.flock", "--generations", "20"),
  );
  expect(parts).toMatchObject({ digest, champion, test, matches });
  expect(await json("resume", "parts.flock")).toEqual(parts);
});

test.each(["SIGINT", "SIGTERM"])(
  "a live run refuses a second writer, ignores readers, and stops on %s",
  async (signal) => {
    const name = `${signal} run.flock`;
    const { child, done, said } = start(...evolve(name, "--for", "1h"));
    await said(/gen \d+/);
    const reader = new Database(path(name), { readonly: true });
    reader.exec("BEGIN; SELECT * FROM run");
    const first = await json("show", name);
    expect(first.status).toBe("running");
    expect(await run("resume", name)).toMatchObject({
      code: 2,
      stderr: expect.stringContaining("is running"),
    });
    const second = await json("show", name);
    expect(second.generations).toBeGreaterThan(first.generations);
    reader.close();
    child.kill(signal);
    expect(await done).toMatchObject({
      code: 130,
      stdout: expect.stringContaining(`flockwork resume '${name}'`),
    });
    const last = await json("show", name);
    expect(last.status).toBe("interrupted");
    expect(last.generations).toBeGreaterThanOrEqual(second.generations);
    expect(filesOf(name)).toEqual([name]);
  },
);

test("an interrupt does not wait for a match that would take hours", async () => {
  const { child, done, said } = start(
    "evolve",
    "--set",
    "world.duration=1e6",
    "--set",
    "flocks.blue={size: 2000, health: {drain: 0, collisionDrain: 0}}",
  );
  await said(/Evolving/);
  await sleep(1000);
  child.kill("SIGINT");
  expect((await done).code).toBe(130);
});

test("a run stops by time, by target margin or by stagnation", async () => {
  const tiny = ["--set", "world.duration=0.5"];
  const timed = await json(...evolve("timed.flock", ...tiny, "--for", "4s"));
  expect(timed).toMatchObject({ status: "finished", stoppedBy: "time" });
  expect(await json(...evolve("both.flock", "--for", "1h30m", "--generations", "2"))).toMatchObject(
    { generations: 2 },
  );
  const reached = await json(...evolve("target.flock", "--for", "1h", "--target", "-50"));
  expect(reached.stoppedBy).toBe("margin");
  expect(reached.champion.validation.margin.low).toBeGreaterThan(-50);
  const flat = await json(
    ...evolve(
      "flat.flock",
      ...tiny,
      "--set",
      "food.patches=0",
      "--set",
      "fitness={self: 0, flock: 0, rival: 0, survivors: 1}",
      "--set",
      "validation.share=1",
      "--stagnation",
      "5",
    ),
  );
  expect(flat).toMatchObject({ stoppedBy: "stagnation", generations: 6 });
  expect(await json("resume", "flat.flock", "--generations", "8")).toMatchObject({
    generations: 8,
  });
});

test("a full disk is a clear error, and the run resumes to the unbroken digest", async () => {
  // A limit on file size fails a write as a full disk does.
  const limited = [
    'trap "" XFSZ; ulimit -f 400; exec "$@"',
    "sh",
    process.execPath,
    BIN,
    ...evolve("full.flock", "--generations", "60"),
  ];
  const { code, stderr } = await launch("sh", ["-c", ...limited], { cwd: folder }).done;
  expect([code, stderr]).toEqual([
    1,
    expect.stringMatching(/Cannot write full.flock: the disk .*full.*resume full.flock/),
  ]);
  expect((await json("resume", "full.flock")).digest).toBe(await unbroken("roomy.flock", 60));
});
