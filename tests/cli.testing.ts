// Runs the built command: in this process where only its result matters, and in a process of its own where that is what is tested.

import { spawn } from "node:child_process";
import { Console } from "node:console";
import { once } from "node:events";
import { mkdtempSync, readdirSync } from "node:fs";
import { rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Writable } from "node:stream";
import { fileURLToPath } from "node:url";
import { afterAll, beforeEach, expect, vi } from "vitest";
import { runCommand } from "../dist/run-command.js";

export const ROOT = fileURLToPath(new URL("..", import.meta.url));
export const BIN = join(ROOT, "dist/flockwork.js");
export const WORKER = new URL("../dist/worker.js", import.meta.url);

/** Flags for a real but small contest. */
export const SMALL = [
  "world.duration=10",
  "flocks.blue.size=10",
  "flocks.red.size=10",
  "ga.population=8",
  "ga.matches=2",
  "test.matches=8",
].flatMap((set) => ["--set", set]);

// With these, a command would think that it was started through pnpm, and print its advice in that form.
for (const name of Object.keys(process.env))
  if (/^npm_(command|package|lifecycle)/.test(name)) delete process.env[name];

export function launch(program, args, options) {
  const child = spawn(program, args, { ...options, env: { ...process.env, ...options?.env } });
  const output = { stdout: "", stderr: "" };
  for (const name of ["stdout", "stderr"]) {
    child[name].setEncoding("utf8").on("data", (text) => {
      output[name] += text;
    });
  }
  const done = new Promise((resolve, reject) =>
    child.on("error", reject).on("close", (code) => resolve({ code, ...output })),
  );
  /** Waits for a pattern on either stream, and gives its match. */
  const said = async (pattern) => {
    await vi.waitFor(() => expect(output.stdout + output.stderr).toMatch(pattern), {
      timeout: 60_000,
      interval: 10,
    });
    return pattern.exec(output.stdout + output.stderr);
  };
  return { child, done, said };
}

/** Kills a process and waits for its end, after which it can write no more files. */
export async function kill(child) {
  if (child.kill("SIGKILL")) await once(child, "exit");
}

/**
 * A dashboard that serves a whole test file may still be reading a run, for which SQLite makes side files. So `rm` is
 * used, which lists a folder anew when it retries. `rmSync` does not, and fails on a file that appeared meanwhile.
 */
const remove = (path) => rm(path, { recursive: true, force: true, maxRetries: 3 });

const SIGNALS = ["SIGINT", "SIGTERM", "SIGBREAK", "SIGHUP"];
let queue = Promise.resolve();

async function capture(cwd, args) {
  const output = { stdout: "", stderr: "" };
  const [stdout, stderr] = Object.keys(output).map(
    (name) =>
      new Writable({
        write(chunk, _, done) {
          output[name] += chunk;
          done();
        },
      }),
  );
  const before = {
    cwd: process.cwd(),
    console,
    listeners: SIGNALS.flatMap((signal) => process.listeners(signal)),
  };
  const streams = Object.entries({ stdout, stderr }).map(([name, stream]) =>
    vi.spyOn(process, name, "get").mockReturnValue(stream),
  );
  globalThis.console = new Console(stdout, stderr);
  process.chdir(cwd);
  try {
    await runCommand(args, { keepThreads: true });
    return { code: process.exitCode ?? 0, ...output };
  } finally {
    process.exitCode = undefined;
    process.chdir(before.cwd);
    globalThis.console = before.console;
    for (const stream of streams) stream.mockRestore();
    for (const signal of SIGNALS)
      for (const listener of process.listeners(signal))
        if (!before.listeners.includes(listener)) process.off(signal, listener);
  }
}

/** Runs a command in this process. Commands take turns, since each has the process's folder, output and exit code to itself. */
function runHere(cwd, args) {
  const result = queue.then(() => capture(cwd, args));
  queue = result.catch(() => {});
  return result;
}

/**
 * A scratch folder, and ways to run the command in it. The files and processes that a test adds are removed when it ends,
 * so that no test can come to depend on another's.
 */
export function workspace(prefix = "flockwork ü ") {
  const folder = mkdtempSync(join(tmpdir(), prefix));
  const children = [];
  afterAll(async () => {
    await Promise.all(children.map(kill));
    await remove(folder);
  });
  beforeEach(({ task, onTestFinished }) => {
    if (task.concurrent) return;
    const [files, running] = [readdirSync(folder), children.length];
    onTestFinished(async () => {
      await Promise.all(children.splice(running).map(kill));
      for (const name of readdirSync(folder).filter((name) => !files.includes(name)))
        await remove(join(folder, name));
    });
  });
  const start = (...args) => {
    const started = launch(process.execPath, [BIN, ...args], { cwd: folder });
    children.push(started.child);
    return started;
  };
  const commands = (run) => {
    const text = async (...args) => {
      const { code, stdout, stderr } = await run(...args);
      expect(code, stderr).toBe(0);
      return stdout;
    };
    return { run, text, json: async (...args) => JSON.parse(await text(...args, "--json")) };
  };
  return {
    folder,
    path: (name) => join(folder, name),
    start,
    ...commands((...args) => runHere(folder, args)),
    /** The same in a new process, which knows nothing that earlier commands have loaded. */
    fresh: commands((...args) => start(...args).done),
  };
}

export const sets = (...texts) => texts.flatMap((one) => ["--set", one]);
