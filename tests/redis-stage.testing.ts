// A Redis, a worker and a run for one test, and what every such test expects of them.

import { once } from "node:events";
import { connect } from "node:net";
import { Redis } from "ioredis";
import { beforeAll, expect } from "vitest";
import { BIN, kill, launch, SMALL, workspace } from "./cli.testing.ts";
import { certify, PASSWORD, RedisServer } from "./system/redis.ts";

export const { folder, json } = workspace();
export const { cert, key } = certify(folder);
export const TRUST = { NODE_EXTRA_CA_CERTS: cert };
const EVOLVE = ["evolve", ...SMALL, "--seed", "1", "--generations", "20"];
let digest = "";
let runs = 0;
beforeAll(async () => {
  ({ digest } = await json(...EVOLVE, "--out", "local.flock"));
});

/** A Redis of the test's own, and ways to set it up and use it. All of it ends with the test. */
export async function stage({ onTestFinished }) {
  const server = await RedisServer.onFreePort();
  onTestFinished(() => server.kill());
  const admin = new Redis(server.url, { lazyConnect: true, retryStrategy: null });
  onTestFinished(() => admin.disconnect());
  const start = (args, env) => {
    const started = launch(process.execPath, [BIN, ...args], { cwd: folder, env });
    onTestFinished(() => kill(started.child));
    return started;
  };
  const worker = (url = server.url, env = {}) =>
    start(["worker", "--workers", "1", "--redis", url], env);
  const run = (url = server.url, env = {}) =>
    start([...EVOLVE, "--json", "--out", `${runs++}.flock`, "--redis", url], env);
  return {
    server,
    admin,
    worker,
    run,
    pair: (url = server.url, env = {}) => [worker(url, env), run(url, env)],
    /** Starts the server with a user of these rights, and gives that user's address. */
    async asUser(rights) {
      await server.start("--user", "boid", "on", `>${PASSWORD}`, ...rights.split(" "));
      return server.url.replace("//", "//boid");
    },
    /** Starts the server on TLS alone, and gives its address. */
    async withTls(...more) {
      const files = ["--tls-cert-file", cert, "--tls-key-file", key, "--tls-ca-cert-file", cert];
      const ports = ["--port", "0", "--tls-port", String(server.port)];
      await server.start(...ports, ...files, "--tls-auth-clients", "no", ...more);
      return `rediss://:${PASSWORD}@localhost:${server.port}`;
    },
    /** Puts another server on a port, and gives that port's address. */
    async listen(other) {
      await once(other.listen(0, "127.0.0.1"), "listening");
      onTestFinished(() => void other.close());
      return `redis://:${PASSWORD}@localhost:${other.address().port}`;
    },
    /** Passes a connection on to the server, and its replies back through `edit`. */
    relay(socket, edit = (text) => text) {
      const far = connect(server.port, "127.0.0.1").setEncoding("latin1");
      socket.on("error", () => far.destroy()).pipe(far);
      far.on("error", () => socket.destroy());
      far.on("data", (text) => socket.write(edit(text), "latin1"));
    },
  };
}

/** How often Redis was given each command, whether it obeyed or not. */
export async function calls(admin, command = "") {
  const stats = await admin.info("commandstats");
  const lines = stats.matchAll(/^cmdstat_(\S+):calls=(\d+).*rejected_calls=(\d+)/gm);
  return [...lines]
    .filter(([, name]) => name.startsWith(command))
    .reduce((sum, [, , obeyed, rejected]) => sum + Number(obeyed) + Number(rejected), 0);
}

export async function ends({ done }, expected) {
  const { code, stdout, stderr } = await done;
  expect(code, stderr).toBe(expected);
  expect(stdout + stderr).not.toContain(PASSWORD);
  expect(stderr).not.toMatch(/^\s+at |This is a bug|ioredis/m);
  return { stdout, stderr };
}

/** A process that is deaf to the signal is killed, and so has no exit code. */
export async function interrupt(started) {
  started.child.kill("SIGINT");
  const deadline = setTimeout(() => started.child.kill("SIGKILL"), 10_000);
  return ends(started, 130).finally(() => clearTimeout(deadline));
}

export async function finishes([worker, run]) {
  const output = await ends(run, 0);
  expect(JSON.parse(output.stdout).digest).toBe(digest);
  return [await interrupt(worker), output];
}
