// Runs the built command as a user would.

import { spawn } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll, expect, vi } from "vitest";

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

export function launch(program, args, options) {
  const env = Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^npm_(command|package|lifecycle)/.test(name)),
  );
  const child = spawn(program, args, { ...options, env: { ...env, ...options?.env } });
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

/** A scratch folder, and ways to run the command in it. */
export function workspace(prefix = "flockwork ü ") {
  const folder = mkdtempSync(join(tmpdir(), prefix));
  const children = [];
  afterAll(() => {
    for (const child of children) child.kill("SIGKILL");
    rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
  });
  const start = (...args) => {
    const started = launch(process.execPath, [BIN, ...args], { cwd: folder });
    children.push(started.child);
    return started;
  };
  const run = (...args) => start(...args).done;
  const text = async (...args) => {
    const { code, stdout, stderr } = await run(...args);
    expect(code, stderr).toBe(0);
    return stdout;
  };
  const json = async (...args) => JSON.parse(await text(...args, "--json"));
  return { folder, path: (name) => join(folder, name), start, run, text, json };
}

export const sets = (...texts) => texts.flatMap((one) => ["--set", one]);
