import { setTimeout as sleep } from "node:timers/promises";
import { Redis } from "ioredis";
import { FlockworkError, InputError } from "../errors.ts";

/** How long a goodbye to Redis may take before the connections are simply dropped. */
const GOODBYE_MS = 700;

/** The connections of one process to one Redis. They reconnect for as long as it takes. */
export class Connections {
  /** The server's address without its user and password: the only form that is ever shown. */
  readonly shown: string;
  /** Rejects if Redis turns the password down, which no waiting will mend. */
  readonly refused: Promise<never>;
  private refuse: (error: Error) => void = () => {};
  private readonly url: URL;
  private readonly all: Redis[] = [];

  constructor(address: string) {
    const url = URL.canParse(address) ? new URL(address) : null;
    if (
      !url?.hostname ||
      !["redis:", "rediss:"].includes(url.protocol) ||
      !/^\/?\d*$/.test(url.pathname) ||
      url.search ||
      url.hash ||
      /%(?![\da-f]{2})/i.test(address)
    ) {
      throw new InputError(
        "--redis takes an address such as redis://:PASSWORD@HOST:6379/0, with the password's punctuation percent-encoded.",
      );
    }
    // From the environment, a password stays out of the list of processes.
    url.password ||= encodeURIComponent(process.env.FLOCKWORK_REDIS_PASSWORD ?? "");
    this.url = url;
    this.shown = `${url.protocol}//${url.host}${url.pathname}`;
    this.refused = new Promise((_, reject) => {
      this.refuse = reject;
    });
    this.refused.catch(() => {});
  }

  open(): Redis {
    const redis = new Redis(this.url.href, {
      maxRetriesPerRequest: null,
      retryStrategy: () => 300,
      disconnectTimeout: 200,
    });
    redis.on("error", (error: Error) => {
      if (/^(WRONGPASS|NOAUTH)/.test(error.message))
        this.refuse(
          new FlockworkError(`Redis at ${this.shown} refused the password, or needs one.`),
        );
    });
    this.all.push(redis);
    return redis;
  }

  /** Gives `goodbye` a moment, since it would wait for ever on a Redis that is down. */
  async close(goodbye: Promise<unknown>): Promise<void> {
    await Promise.race([goodbye.catch(() => {}), sleep(GOODBYE_MS, undefined, { ref: false })]);
    for (const redis of this.all) redis.disconnect();
  }
}
