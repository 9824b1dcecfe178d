import { once } from "node:events";
import { connect, isIP, Socket } from "node:net";
import { connect as connectTls } from "node:tls";
import { AbstractConnector, Redis } from "ioredis";
import type { Address } from "./address.ts";

/** A connection that owes an answer for this long is given up, since its route may be gone. */
const DEAD_MS = 30_000;

/**
 * One attempt to work with Redis: connections that end together at the first error, and never
 * reconnect. Left to themselves, ioredis hides why it reconnects and BullMQ retries with no pause.
 */
export class Contact {
  readonly redis: Redis;
  private readonly controller = new AbortController();
  /** Fires when the contact ends, with the first error as its reason. */
  readonly signal: AbortSignal = this.controller.signal;
  readonly ended: Promise<unknown> = once(this.signal, "abort");
  private readonly sockets = new Set<Socket>();

  constructor(private readonly address: Address) {
    this.redis = this.open();
  }

  /** Only the first error counts: those after it come of closing the connections. */
  readonly end = (error?: unknown): void => {
    this.controller.abort(error);
    for (const socket of this.sockets) socket.destroy();
  };

  open(): Redis {
    const { db, username, password } = this.address;
    const dial = (): Socket => this.dial();
    return new Redis({
      db,
      username,
      password,
      // BullMQ copies these options for a connection of its own, which so joins the contact.
      Connector: class extends AbstractConnector {
        constructor() {
          super(0);
        }

        async connect(): Promise<Socket> {
          this.stream = dial();
          return this.stream;
        }
      },
      retryStrategy: null,
      maxRetriesPerRequest: null,
      socketTimeout: DEAD_MS,
      // The check needs INFO, and waits in silence while Redis loads.
      enableReadyCheck: false,
      disableClientInfo: true,
      maintNotifications: "disabled",
    }).on("error", this.end);
  }

  private dial(): Socket {
    if (this.signal.aborted) return new Socket().destroy();
    const { host, port, tls } = this.address;
    // Hosted Redis routes by the server name, which TLS does not allow to be an IP address.
    const socket: Socket = tls
      ? connectTls({ host, port, servername: isIP(host) ? undefined : host })
      : connect({ host, port });
    this.sockets.add(socket);
    return socket
      .on("error", this.end)
      .on("end", () => this.end(new Error("Connection is closed.")))
      .on("close", () => this.sockets.delete(socket))
      .once("data", (greeting: Buffer) => {
        // Redis says this unasked and hangs up, and ioredis would report only the hanging up.
        const refusal = /^-((?:ERR max number|DENIED).*)/.exec(String(greeting));
        if (refusal) this.end(new Error(refusal[1]));
      });
  }
}
