import { type ChildProcess, execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { type AddressInfo, createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { locate, REDIS } from "./programs.ts";

export const PASSWORD = "open-sesame";

export async function freePort(): Promise<number> {
  const probe = createServer().listen(0, "127.0.0.1");
  await once(probe, "listening");
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), "close");
  return port;
}

/** Makes a private CA's certificate for `localhost`, which signs itself, and its key. */
export function certify(folder: string): { cert: string; key: string } {
  const [cert, key] = [join(folder, "cert.pem"), join(folder, "key.pem")];
  const request =
    "req -x509 -newkey rsa:2048 -nodes -days 1 -subj /CN=localhost -addext subjectAltName=DNS:localhost";
  execFileSync("openssl", [...request.split(" "), "-out", cert, "-keyout", key], { stdio: "pipe" });
  return { cert, key };
}

/** A real redis-server on loopback that keeps nothing, so a restart loses everything. */
export class RedisServer {
  /** The folder in which Redis would save its data. Each start has a new one. */
  folder = "";
  private child?: ChildProcess;

  private constructor(readonly port: number) {}

  static async onFreePort(): Promise<RedisServer> {
    return new RedisServer(await freePort());
  }

  get url(): string {
    return `redis://:${PASSWORD}@127.0.0.1:${this.port}`;
  }

  /** Later flags override the usual ones. */
  async start(...more: string[]): Promise<void> {
    const flags = [
      "--bind",
      "127.0.0.1",
      "--port",
      String(this.port),
      "--save",
      "",
      "--requirepass",
      PASSWORD,
    ];
    const folder = mkdtempSync(join(tmpdir(), "flockwork-redis-"));
    // A Sentinel does not start without a file to keep its state in.
    writeFileSync(join(folder, "redis.conf"), "");
    const child = spawn(locate(REDIS), ["redis.conf", ...flags, ...more], { cwd: folder });
    child.on("close", () => rmSync(folder, { recursive: true, force: true }));
    this.folder = folder;
    this.child = child;
    await new Promise((resolve, reject) => {
      child.stdout.on(
        "data",
        (text) => /Ready to accept|Sentinel ID/.test(String(text)) && resolve(null),
      );
      child.on("close", () => reject(new Error("redis-server did not start.")));
    });
  }

  signal(name: NodeJS.Signals): void {
    this.child?.kill(name);
  }

  async kill(): Promise<void> {
    if (this.child?.kill("SIGKILL")) await once(this.child, "close");
  }
}
