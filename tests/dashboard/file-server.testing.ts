import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join } from "node:path";
import { afterAll } from "vitest";

const TYPES = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css" };

/** Serves the files of a folder and does nothing else, as any web host would. Gives its address. */
export async function serveFiles(folder) {
  const server = createServer(async ({ url }, response) => {
    const name = url.replace(/\/$/, "/index.html");
    const body = await readFile(join(folder, name)).catch(() => null);
    response
      .writeHead(body ? 200 : 404, { "Content-Type": TYPES[extname(name)] ?? "text/plain" })
      .end(body);
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  afterAll(() => server.close());
  return `http://127.0.0.1:${server.address().port}/`;
}
