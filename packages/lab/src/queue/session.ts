import { once } from "node:events";
import { connect, isIP, Socket } from "node:net";
import { connect as connectTls } from "node:tls";
import { AbstractConnector, Redis } from "ioredis";
import type { Address } from "./address.ts";

/** A connection is given up after waiting this long for an answer, since the network route may be gone. */
const DEAD_MS = 30_000;

/**
 * A set of connections to Redis that all close at the first error, and never reconnect. `Reconnector` then opens a new
 * session. The libraries' own reconnecting is not used, because ioredis hides its cause and BullMQ retries with no
 * pause.
 */
export class Session {
  readonly redis: Redis;
  private readonly controller = new AbortController();
  /** Fires when the session ends, with the first error as its reason. */
  readonly signal: AbortSignal = this.controller.signal;
  readonly ended: Promise<unknown> = once(this.signal, "abort");
  private readonly sockets = new Set<Socket>();

  constructor(private readonly address: Address) {
    this.redis = this.open();
  }

  /** Ends the session. Only the first error is kept, since later ones are caused by closing the connections. */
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
      // BullMQ copies these options for its own connection, so this connector makes that a part of the session too.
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
      // The ready check needs the command INFO, and waits without a message while Redis loads its data.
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
        // Redis sends these errors on connecting and then hangs up, and ioredis would report only that it hung up.
        const refusal = /^-((?:ERR max number|DENIED).*)/.exec(String(greeting));
        if (refusal) this.end(new Error(refusal[1]));
      });
  }
}
