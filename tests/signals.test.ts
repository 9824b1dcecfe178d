// Real signals, and a real terminal that closes.

import { readFileSync, writeFileSync } from "node:fs";
import { withRun } from "@flockwork/lab";
import { expect, test, vi } from "vitest";
import { BIN, launch, SMALL, sets, workspace } from "./cli.testing.ts";
import { locate, PYTHON } from "./system/programs.ts";

const { folder, path, start, run } = workspace();
const evolve = (out, ...more) => [
  "evolve",
  ...SMALL,
  "--seed",
  "1",
  "--for",
  "1h",
  "--out",
  out,
  ...more,
];
const summaryOf = (name) => withRun(path(name), (run) => run.summary());
const eventually = (check) => vi.waitFor(check, { timeout: 60_000, interval: 50 });

/** Runs a command on a terminal, closes that once a line comes in, and prints how the command ended. */
const TERMINAL = `
import contextlib, os, pty, select, sys
pid, terminal = pty.fork()
if pid == 0: os.execvp(sys.argv[1], sys.argv[1:])
print("pid", pid, flush=True)
with contextlib.suppress(OSError): # A command may let go of its terminal.
  while sys.stdin not in select.select([terminal, sys.stdin], [], [])[0]: os.read(terminal, 9999)
sys.stdin.readline()
os.close(terminal)
print("closed", flush=True)
print("ended", os.waitstatus_to_exitcode(os.waitpid(pid, 0)[1]))`;

async function hangUp(name, ...prefix) {
  writeFileSync(
    path("chatty.mjs"),
    "export default ({ self }) => { console.log(self); return self; };",
  );
  const command = [...prefix, process.execPath, BIN, ...evolve(name, "--fitness", "chatty.mjs")];
  const terminal = launch(locate(PYTHON), ["-c", TERMINAL, ...command], { cwd: folder });
  const [, pid] = await terminal.said(/pid (\d+)/);
  await eventually(() => expect(summaryOf(name).generations).toBeGreaterThan(0));
  terminal.child.stdin.write("\n");
  await terminal.said(/closed/);
  return { pid: Number(pid), done: terminal.done };
}

test("under nohup a run outlives its terminal", async () => {
  const { pid, done } = await hangUp("nohup.flock", "nohup");
  // A shell passes the hang-up on to every process of the job.
  process.kill(-pid, "SIGHUP");
  const { generations } = summaryOf("nohup.flock");
  await eventually(() =>
    expect(summaryOf("nohup.flock").generations).toBeGreaterThan(generations + 20),
  );
  process.kill(pid, "SIGTERM");
  expect((await done).stdout).toContain("ended 130");
  expect(readFileSync(path("nohup.out"), "utf8")).toContain("flockwork resume nohup.flock");
});

test("a run whose terminal closes stops cleanly", async () => {
  const { done } = await hangUp("closed.flock");
  expect((await done).stdout).toContain("ended 130");
  expect(summaryOf("closed.flock").status).toBe("interrupted");
});

const LOOP = 'console.log("looping in " + process.pid); for (;;);';
/** A process that has ended but that nobody has waited for keeps its number. */
async function ended(pid) {
  const { stdout } = await launch("ps", ["-o", "stat=", "-p", pid]).done;
  expect(stdout).toMatch(/^\s*(Z|$)/);
}

test.each([
  ["as it loads", LOOP, "SIGINT", 130],
  ["as it scores", `export default () => { ${LOOP} };`, "SIGINT", 130],
  ["when the run is killed", `export default () => { ${LOOP} };`, "SIGKILL", null],
])("a fitness that loops is ended %s", async (name, source, signal, code) => {
  writeFileSync(path("loop.mjs"), source);
  const { child, done, said } = start(...evolve(`${name}.flock`, "--fitness", "loop.mjs"));
  const [, pid] = await said(/looping in (\d+)/);
  child.kill(signal);
  expect(await done).toMatchObject({ code, stderr: expect.not.stringContaining("error") });
  await eventually(() => ended(pid));
});

test("a second Ctrl-C ends a process that is stuck in stopping", async () => {
  writeFileSync(
    path("stuck.mjs"),
    `if ((await import("node:worker_threads")).isMainThread) process.on("exit", () => { ${LOOP} });`,
  );
  const { child, done, said } = launch(
    process.execPath,
    ["--import", "./stuck.mjs", BIN, ...evolve("stuck.flock")],
    { cwd: folder },
  );
  await said(/Evolving/);
  child.kill("SIGINT");
  await said(/looping/);
  child.kill("SIGINT");
  await done;
  expect(child.signalCode).toBe("SIGINT");
});

test("a match that is too dense is warned of at once, and long ones show progress", async () => {
  const dense = sets(
    "flocks.blue={size: 20000, health: {drain: 0, collisionDrain: 0}}",
    "world.duration=1e5",
  );
  const commands = [
    start("simulate", ...dense),
    start("compare", "hand-tuned", ...dense, "--workers", "1"),
  ];
  for (const { said } of commands) await said(/warning: The 20,000 boids of blue .* quadratic/);
  await commands[0].said(/[1-9]\d* of 1,000,000 steps/);
  commands[0].child.kill();
  await commands[1].said(/Still playing matches: [1-9]\d* steps/);
  commands[1].child.kill();
  const spread = sets(
    "flocks.blue={size: 20000, start: {width: 2000, height: 2000}}",
    "world={width: 2000, height: 2000, duration: 0.1}",
  );
  expect((await run("simulate", ...spread)).stderr).not.toContain("warning");
});

test("the echo of a Ctrl-C from a package runner is not a second one", async () => {
  const { child, done, said } = start(...evolve("echo.flock"));
  await said(/gen \d+/);
  child.kill("SIGINT");
  setTimeout(() => child.kill("SIGINT"), 10);
  expect((await done).code).toBe(130);
  expect(summaryOf("echo.flock").status).toBe("interrupted");
});
