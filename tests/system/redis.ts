import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { type AddressInfo, createServer } from "node:net";
import { tmpdir } from "node:os";
import { locate, REDIS } from "./programs.ts";

export const PASSWORD = "open-sesame";

/** A real redis-server on loopback that keeps nothing, so a restart loses everything. */
export class RedisServer {
  private child?: ChildProcess;

  private constructor(private readonly port: number) {}

  static async onFreePort(): Promise<RedisServer> {
    const probe = createServer().listen(0, "127.0.0.1");
    await once(probe, "listening");
    const { port } = probe.address() as AddressInfo;
    await once(probe.close(), "close");
    return new RedisServer(port);
  }

  get url(): string {
    return `redis://:${PASSWORD}@127.0.0.1:${this.port}`;
  }

  async start(): Promise<void> {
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
    const child = spawn(locate(REDIS), flags, { cwd: tmpdir() });
    this.child = child;
    await new Promise((resolve, reject) => {
      child.stdout.on("data", (text) => String(text).includes("Ready to accept") && resolve(null));
      child.on("close", () => reject(new Error("redis-server did not start.")));
    });
  }

  async kill(): Promise<void> {
    if (this.child?.kill("SIGKILL")) await once(this.child, "close");
  }
}
