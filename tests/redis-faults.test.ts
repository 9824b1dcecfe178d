// Each way that a real Redis fails, met by a worker and by a run. The titles are the manual's rows.

import { readFileSync, rmSync } from "node:fs";
import { createServer as createHttpServer } from "node:http";
import { createServer } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";
import { createServer as createTlsServer } from "node:tls";
import { expect, test, vi } from "vitest";
import {
  calls,
  cert,
  ends,
  finishes,
  interrupt,
  key,
  stage,
  TRUST,
} from "./redis-stage.testing.ts";
import { freePort, PASSWORD } from "./system/redis.ts";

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
    "Redis is older than 6.2",
    /is version 6\.0\.\d+, and Flockwork needs 6\.2/,
    async ({ server, relay, listen }) => {
      await server.start();
      return listen(
        createServer((socket) =>
          relay(socket, (text) => text.replace(/(?<=redis_version:)\d\.\d/, "6.0")),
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
