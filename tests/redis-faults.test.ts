// Each way that a real Redis fails, met by a worker and by a run. The titles are the manual's rows.

import { once } from "node:events";
import { readFileSync, rmSync } from "node:fs";
import { createServer as createHttpServer } from "node:http";
import { connect, createServer } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";
import { createServer as createTlsServer } from "node:tls";
import { Redis } from "ioredis";
import { beforeAll, expect, test, vi } from "vitest";
import { BIN, launch, SMALL, workspace } from "./cli.testing.ts";
import { certify, freePort, PASSWORD, RedisServer } from "./system/redis.ts";

const { folder, json } = workspace();
const { cert, key } = certify(folder);
const TRUST = { NODE_EXTRA_CA_CERTS: cert };
const EVOLVE = ["evolve", ...SMALL, "--seed", "1", "--generations", "20"];
let digest = "";
let runs = 0;
beforeAll(async () => {
  ({ digest } = await json(...EVOLVE, "--out", "local.flock"));
});

/** A Redis of the test's own, and ways to set it up and use it. All of it ends with the test. */
async function stage({ onTestFinished }) {
  const server = await RedisServer.onFreePort();
  onTestFinished(() => server.kill());
  const admin = new Redis(server.url, { lazyConnect: true, retryStrategy: null });
  onTestFinished(() => admin.disconnect());
  const start = (args, env) => {
    const started = launch(process.execPath, [BIN, ...args], { cwd: folder, env });
    onTestFinished(() => void started.child.kill("SIGKILL"));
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
async function calls(admin, command = "") {
  const stats = await admin.info("commandstats");
  const lines = stats.matchAll(/^cmdstat_(\S+):calls=(\d+).*rejected_calls=(\d+)/gm);
  return [...lines]
    .filter(([, name]) => name.startsWith(command))
    .reduce((sum, [, , obeyed, rejected]) => sum + Number(obeyed) + Number(rejected), 0);
}

async function ends({ done }, expected) {
  const { code, stdout, stderr } = await done;
  expect(code, stderr).toBe(expected);
  expect(stdout + stderr).not.toContain(PASSWORD);
  expect(stderr).not.toMatch(/^\s+at |This is a bug|ioredis/m);
  return { stdout, stderr };
}

/** A process that is deaf to the signal is killed, and so has no exit code. */
async function interrupt(started) {
  started.child.kill("SIGINT");
  const deadline = setTimeout(() => started.child.kill("SIGKILL"), 10_000);
  return ends(started, 130).finally(() => clearTimeout(deadline));
}

async function finishes([worker, run]) {
  const output = await ends(run, 0);
  expect(JSON.parse(output.stdout).digest).toBe(digest);
  return [await interrupt(worker), output];
}

const PASSING = [
  {
    when: "Redis is out of memory",
    cause: /out of memory.*maxmemory/,
    strike: ({ admin }) => admin.config("SET", "maxmemory", "1"),
    mend: ({ admin }) => admin.config("SET", "maxmemory", "0"),
  },
  {
    when: "Redis is a read-only replica",
    cause: /read-only replica/,
    strike: async ({ admin }) => admin.replicaof("127.0.0.1", await freePort()),
    mend: ({ admin }) => admin.replicaof("NO", "ONE"),
  },
  {
    when: "Redis cannot save to its disk",
    cause: /cannot save/,
    async strike({ admin, server }) {
      rmSync(server.folder, { recursive: true });
      await admin.config("SET", "save", "3600 1");
      await admin.bgsave();
    },
    mend: ({ admin }) => admin.config("SET", "save", ""),
  },
  {
    when: "Redis has too many clients",
    cause: /too many clients.*maxclients/,
    async strike({ admin }) {
      await admin.config("SET", "maxclients", "1");
      await admin.client("KILL", "TYPE", "normal");
    },
    mend: ({ admin }) => admin.config("SET", "maxclients", "100"),
  },
  {
    when: "Redis is busy with a script",
    cause: /busy with a script/,
    async strike({ admin }) {
      await admin.config("SET", "lua-time-limit", "200");
      await occupy(admin, "EVAL", "while true do end", 0);
    },
    mend: ({ admin }) => admin.script("KILL"),
  },
  {
    when: "Redis is loading its data",
    cause: /loading its data/,
    async strike({ admin }) {
      await admin.debug("POPULATE", "5000", "filler", "1024");
      await admin.config("SET", "rdbcompression", "no", "key-load-delay", "20000");
      await admin.config("SET", "loading-process-events-interval-bytes", "1024");
      await occupy(admin, "DEBUG", "RELOAD");
    },
    mend: ({ admin }) => admin.config("SET", "key-load-delay", "0"),
  },
  {
    when: "Redis gives any other error",
    cause: /NOREPLICAS Not enough good replicas/,
    strike: ({ admin }) => admin.config("SET", "min-replicas-to-write", "1"),
    mend: ({ admin }) => admin.config("SET", "min-replicas-to-write", "0"),
  },
  {
    when: "Redis is frozen",
    cause: /does not answer/,
    strike: ({ server }) => server.signal("SIGSTOP"),
    mend: ({ server }) => server.signal("SIGCONT"),
  },
];

/** Gives a command that lasts until the fault is mended, on a connection of its own. */
async function occupy(admin, ...command) {
  const other = admin.duplicate();
  await other.connect();
  // A script that is killed answers with an error.
  Promise.allSettled([other.call(...command)]).then(() => other.disconnect());
}

for (const { when, cause, strike, mend } of PASSING) {
  test.concurrent(`${when}: both sides say so once, wait, hear Ctrl-C, and go on`, async (context) => {
    const set = await stage(context);
    const { server, admin } = set;
    await server.start("--enable-debug-command", "local");
    const pair = set.pair();
    await vi.waitFor(async () => expect(await calls(admin, "blpop")).toBeGreaterThan(2), {
      timeout: 60_000,
      interval: 5,
    });
    // Held in mid-run, so that it cannot finish while the fault is being set up.
    pair[1].child.kill("SIGSTOP");
    await strike(set);
    pair[1].child.kill("SIGCONT");
    const latecomers = set.pair();
    await Promise.all([...pair, ...latecomers].map(({ said }) => said(cause)));
    await Promise.all(latecomers.map(interrupt));
    const before = performance.now();
    // A Redis that is frozen or busy gives no statistics, so only its errors are counted, below.
    const counted = /frozen|busy/.test(when) ? 0 : await calls(admin);
    await sleep(1500);
    if (counted)
      expect((await calls(admin)) - counted).toBeLessThan(
        50 * ((performance.now() - before) / 1000),
      );
    await mend(set);
    for (const { stderr } of await finishes(pair))
      expect(stderr.split("\n").filter((line) => cause.test(line))).toHaveLength(1);
    expect(Number(/total_error_replies:(\d+)/.exec(await admin.info("stats"))[1])).toBeLessThan(
      1000,
    );
  });
}

/** Each starts a server that will never do, and gives its address. */
const LASTING = [
  [
    "Redis is a cluster",
    /is a cluster/,
    async ({ server, admin }) => {
      await server.start("--cluster-enabled", "yes", "--cluster-port", String(await freePort()));
      await admin.call("CLUSTER", "ADDSLOTSRANGE", 0, 16383);
      await vi.waitFor(
        async () => expect(await admin.cluster("INFO")).toContain("state:ok"),
        30_000,
      );
    },
  ],
  ["Redis is a Sentinel", /is a Sentinel/, ({ server }) => server.start("--sentinel")],
  [
    "Redis is older than 5.0",
    /is version 4\.\d+\.\d+, and Flockwork needs 5/,
    async ({ server, relay, listen }) => {
      await server.start();
      return listen(
        createServer((socket) =>
          relay(socket, (text) => text.replace(/(?<=redis_version:)\d/, "4")),
        ),
      );
    },
  ],
  [
    "the ACL withholds the keys",
    /denies this user.*keys.*~flockwork:\*/,
    ({ asUser }) => asUser("~other:* +@all"),
  ],
  [
    "the ACL withholds scripts",
    /denies this user.*'eval/,
    ({ asUser }) => asUser("~* +@all -@scripting"),
  ],
  [
    "a command has been disabled",
    /lacks a command.*'auth'/,
    ({ server }) => server.start("--rename-command", "HELLO", "", "--rename-command", "AUTH", ""),
  ],
  [
    "the database does not exist",
    /\/99 has no database/,
    ({ server }) => server.start().then(() => `${server.url}/99`),
  ],
  [
    "another program uses the same keys",
    /another program's data/,
    ({ server, admin }) => server.start().then(() => void admin.set("flockwork:present", "text")),
  ],
  [
    "something else is on the port",
    /does not answer as Redis does/,
    ({ listen }) => listen(createHttpServer()),
  ],
  [
    "the certificate is not trusted",
    /not trusted \(self.signed.*NODE_EXTRA_CA_CERTS/,
    ({ withTls }) => withTls(),
  ],
  [
    "the certificate is for another name",
    /certificate for another name/,
    async ({ withTls }) => (await withTls()).replace("localhost", "127.0.0.1"),
    TRUST,
  ],
  [
    "Redis wants a client certificate",
    /wants a client certificate/,
    ({ withTls }) => withTls("--tls-auth-clients", "yes"),
    TRUST,
  ],
];

for (const [when, cause, prepare, env] of LASTING) {
  test.concurrent(`${when}: both sides name the cause and exit with 1`, async (context) => {
    const set = await stage(context);
    for (const started of set.pair(await prepare(set), env))
      expect((await ends(started, 1)).stderr).toMatch(cause);
  });
}

test.concurrent("the address has the wrong scheme: both sides suggest the other", async (context) => {
  const [plain, secure] = await Promise.all([stage(context), stage(context)]);
  const worker = secure.worker((await secure.withTls()).replace("rediss", "redis"));
  await plain.server.start();
  const run = plain.run(plain.server.url.replace("redis", "rediss"));
  await Promise.all([worker.said(/use rediss:\/\//), run.said(/use redis:\/\//)]);
  await Promise.all([worker, run].map(interrupt));
});

test.concurrent("the ACL withholds INFO: the run needs none", async (context) => {
  const { asUser, pair, admin } = await stage(context);
  await finishes(pair(`${await asUser("~flockwork:* +@all -@dangerous")}/3`));
  expect((await admin.info("keyspace")).match(/^db\d+/gm)).toEqual(["db3"]);
});

test.concurrent("NODE_EXTRA_CA_CERTS names a private CA: the run goes through TLS", async (context) => {
  const { withTls, pair } = await stage(context);
  await finishes(pair(await withTls(), TRUST));
});

test.concurrent("a host routes TLS by the server name: every connection sends it", async (context) => {
  const { server, listen, relay, worker } = await stage(context);
  await server.start();
  const names = [];
  const front = createTlsServer({ cert: readFileSync(cert), key: readFileSync(key) }, (socket) => {
    names.push(socket.servername);
    relay(socket);
  });
  const started = worker((await listen(front)).replace("redis", "rediss"), TRUST);
  await vi.waitFor(() => expect(names).toHaveLength(2), 60_000);
  expect(names).toEqual(["localhost", "localhost"]);
  await interrupt(started);
});

test.concurrent("Redis may evict any key: both sides warn", async (context) => {
  const { server, worker, run } = await stage(context);
  await server.start("--maxmemory-policy", "allkeys-lru");
  // In different databases, so that the run waits to be interrupted.
  const both = [worker(`${server.url}/1`), run(server.url)];
  await Promise.all(both.map(({ said }) => said(/set its maxmemory-policy to noeviction/)));
  await Promise.all(both.map(interrupt));
});

test.concurrent("a password has a bare % in it: it is bad input, and %25 works", async (context) => {
  const { server, worker, pair } = await stage(context);
  await server.start("--requirepass", `${PASSWORD}%ab`);
  for (const started of pair(server.url.replace("@", "%ab@")))
    expect((await ends(started, 2)).stderr).toContain("% itself is %25");
  const encoded = worker(server.url.replace("@", "%25ab@"));
  const bare = worker(server.url.replace(/:open.*@/, ""), {
    FLOCKWORK_REDIS_PASSWORD: `${PASSWORD}%ab`,
  });
  await Promise.all([encoded, bare].map(({ said }) => said(/Serving/)));
});
