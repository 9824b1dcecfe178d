import { once } from "node:events";
import { request } from "node:http";
import { beforeAll, expect, test } from "vitest";
import { SMALL, workspace } from "./cli.testing.ts";

const { start, run, json } = workspace();
const serve = async (...args) =>
  (await start("view", "given.flock", "--no-open", ...args).said(/http:\/\/127\.0\.0\.1:(\d+)/))[1];
let port = "";

async function statusOf(path, options = {}) {
  const [response] = await once(
    request({ host: "127.0.0.1", port, path, ...options }).end(),
    "response",
  );
  response.resume();
  return response.statusCode;
}

beforeAll(async () => {
  for (const out of ["given.flock", "secret.flock"])
    await json("evolve", ...SMALL, "--generations", "1", "--out", out);
  port = await serve();
});

test("the server reads only the runs it was given, and only for localhost", async () => {
  expect(await statusOf("/api/runs/given.flock")).toBe(200);
  for (const path of [
    "/api/runs/secret.flock",
    "/api/runs/.%2Fsecret.flock",
    "/secret.flock",
    "/../flockwork.js",
  ]) {
    expect(await statusOf(path)).toBe(404);
  }
  expect(await statusOf("/api/runs/given.flock/blue/7")).toBe(422);
  expect(await statusOf("/api/runs", { headers: { host: `localhost.example:${port}` } })).toBe(403);
  expect(await statusOf("/api/runs/given.flock", { method: "DELETE" })).toBe(405);
});

test("a busy default port gives way to another, and a busy chosen one is an error", async () => {
  expect(await serve()).not.toBe(port);
  expect(await run("view", "--no-open", "--port", port)).toMatchObject({
    code: 1,
    stderr: expect.stringContaining("in use"),
  });
});
