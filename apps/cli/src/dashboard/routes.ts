import type { Listing } from "@flockwork/analysis";
import type { FlockName } from "@flockwork/core";
import {
  atlasIn,
  causeOf,
  descentOf,
  endingOf,
  InputError,
  type RunReader,
  readTournament,
  withRun,
} from "@flockwork/lab";
import { type Context, Hono } from "hono";
import { compress } from "hono/compress";
import { HTTPException } from "hono/http-exception";
import { secureHeaders } from "hono/secure-headers";
import {
  changesOf,
  cohortOf,
  curvesOf,
  detailOf,
  entryOf,
  erasIn,
  historyOf,
  MOST,
  presetList,
  sampleOf,
  seriesOf,
  sweepOf,
  tracksIn,
} from "./answers.ts";
import type { Catalog } from "./catalog.ts";
import { ASSETS, asset, linkedPage } from "./page.ts";

/** Only these host names are answered. That stops DNS rebinding, in which a web page points its own name at this machine to read the runs. */
const LOOPBACK_HOST = /^(localhost|127\.0\.0\.1|\[::1\])(:\d+)?$/i;

/** An id is only ever looked up, never used as a path. */
function pathOf(context: Context, paths: Map<string, string>, kind: string): string {
  const path = paths.get(context.req.param("id") ?? "");
  if (!path) throw new HTTPException(404, { message: `There is no such ${kind} here.` });
  return path;
}

export function createRoutes(catalog: Catalog): Hono {
  const answer = (
    context: Context,
    read: (run: RunReader, flock: FlockName) => object | null,
  ): Response => {
    return withRun(pathOf(context, catalog.runs(), "run"), (run) => {
      const flock = run.flocks.find(
        (name) => name === (context.req.param("flock") ?? run.flocks[0]),
      );
      if (!flock)
        throw new HTTPException(404, { message: "That flock does not evolve in this run." });
      return context.json(read(run, flock));
    });
  };

  return new Hono()
    .use(secureHeaders({ strictTransportSecurity: false }))
    .use(compress())
    .use(async (context, next) => {
      if (!LOOPBACK_HOST.test(context.req.header("host") ?? "")) {
        throw new HTTPException(403, { message: "The dashboard answers only at localhost." });
      }
      if (!["GET", "HEAD"].includes(context.req.method)) {
        throw new HTTPException(405, { message: "The dashboard is read-only." });
      }
      context.header("Cache-Control", "no-cache");
      await next();
    })
    .get("/", (c) => c.html(linkedPage()))
    .get("/:file", (c) => {
      const name = ASSETS.find((one) => one === c.req.param("file"));
      if (!name) return c.notFound();
      const type = name.endsWith(".css") ? "text/css" : "text/javascript";
      return c.body(asset(name), 200, { "Content-Type": `${type}; charset=utf-8` });
    })
    .get("/api/presets", (c) => c.json(presetList()))
    .get("/api/runs", (c) =>
      c.json({
        runs: [...catalog.runs()].map(([id, path]) => entryOf(id, path)),
        sweeps: [...catalog.sweeps().keys()],
        tournaments: [...catalog.tournaments().keys()],
      } satisfies Listing),
    )
    .get("/api/sweeps/:id", (c) =>
      c.json(sweepOf(pathOf(c, catalog.sweeps(), "sweep"), catalog.runs())),
    )
    .get("/api/sweeps/:id/curves/:flock?", (c) => {
      const runs = catalog.runs();
      return c.json(
        curvesOf(sweepOf(pathOf(c, catalog.sweeps(), "sweep"), runs), runs, c.req.param("flock")),
      );
    })
    .get("/api/tournaments/:id", (c) =>
      c.json(readTournament(pathOf(c, catalog.tournaments(), "tournament"))),
    )
    .get("/api/runs/:id", (c) => answer(c, (run) => detailOf(c.req.param("id"), run)))
    .get("/api/runs/:id/atlas", (c) => answer(c, atlasIn))
    .get("/api/runs/:id/tracks", (c) => answer(c, tracksIn))
    .get("/api/runs/:id/eras", (c) => answer(c, erasIn))
    .get("/api/runs/:id/changes", (c) => answer(c, changesOf))
    .get("/api/runs/:id/:flock/series/:from/:to", (c) =>
      answer(c, (run, flock) =>
        seriesOf(
          run,
          flock,
          run.checkGeneration(c.req.param("from")),
          run.checkGeneration(c.req.param("to")),
        ),
      ),
    )
    .get("/api/runs/:id/:flock/sample", (c) => answer(c, sampleOf))
    .get("/api/runs/:id/:flock/descent", (c) =>
      answer(c, (run, flock) => descentOf(run, flock, MOST.points)),
    )
    .get("/api/runs/:id/:flock/history", (c) => answer(c, historyOf))
    .get("/api/runs/:id/:flock/ending", (c) =>
      answer(c, (run, flock) => endingOf(run, flock) ?? null),
    )
    .get("/api/runs/:id/:flock/:generation", (c) =>
      answer(c, (run, flock) =>
        cohortOf(run, run.checkGeneration(c.req.param("generation")), flock),
      ),
    )
    .onError((error, context) => {
      const status =
        error instanceof HTTPException ? error.status : error instanceof InputError ? 422 : 500;
      return context.json({ error: causeOf(error) }, status);
    });
}
