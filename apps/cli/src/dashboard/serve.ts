import { once } from "node:events";
import { createServer, type Server } from "node:http";
import type { AddressInfo } from "node:net";
import { causeOf, codeOf, FlockworkError } from "@flockwork/lab";
import { getRequestListener } from "@hono/node-server";
import { ifGiven, wholeNumber } from "../flags.ts";
import { Catalog } from "./catalog.ts";
import { createRoutes } from "./routes.ts";

const DEFAULT_PORTS = [...Array.from({ length: 20 }, (_, i) => 4173 + i), 0];

export interface ServeFlags {
  port?: string;
  open: boolean;
}

async function listen(server: Server, ports: number[]): Promise<number> {
  const [port, ...others] = ports;
  try {
    await once(server.listen(port, "127.0.0.1"), "listening");
    return (server.address() as AddressInfo).port;
  } catch (error) {
    if (others.length > 0) return listen(server, others);
    const cause = codeOf(error) === "EADDRINUSE" ? "it is in use" : causeOf(error);
    throw new FlockworkError(
      `Cannot listen on port ${port}: ${cause}. Leave out --port to take a free one.`,
    );
  }
}

/** Serves until the process is stopped. `view` is the part of a run's address after its id. */
export async function serveDashboard(paths: string[], flags: ServeFlags, view = ""): Promise<void> {
  const ports = ifGiven(flags.port, (text) => [wholeNumber("--port", text, 0, 65_535)]);
  const catalog = new Catalog(paths);
  const port = await listen(
    createServer(getRequestListener(createRoutes(catalog).fetch)),
    ports ?? DEFAULT_PORTS,
  );
  const ids = [...catalog.runs().keys()];
  const address = `http://127.0.0.1:${port}/${ids.length === 1 ? `#/run/${encodeURIComponent(ids[0])}${view}` : ""}`;
  console.log(address);
  console.error("The dashboard is at that address. Ctrl-C stops it.");
  if (!flags.open) return;
  const { default: open } = await import("open");
  // Where no browser starts, the printed address still serves.
  await open(address).then(
    (browser) => browser.on("error", () => {}),
    () => {},
  );
}
