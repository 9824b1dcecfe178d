import { InputError } from "../errors/errors.ts";

export interface Address {
  /** The address without its user and password: the only form that is ever shown. */
  shown: string;
  host: string;
  port: number;
  tls: boolean;
  db: number;
  username: string;
  password: string;
}

const ADVICE =
  "--redis takes an address such as redis://:PASSWORD@HOST:6379/0, with the password's punctuation percent-encoded (% itself is %25).";

function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    // The only cause is a % that starts no character, which the advice covers.
    throw new InputError(ADVICE);
  }
}

export function addressFrom(text: string): Address {
  const url = URL.canParse(text) ? new URL(text) : null;
  if (
    !url?.hostname ||
    !["redis:", "rediss:"].includes(url.protocol) ||
    !/^\/?\d{0,9}$/.test(url.pathname) ||
    url.search ||
    url.hash
  )
    throw new InputError(ADVICE);
  return {
    shown: `${url.protocol}//${url.host}${url.pathname}`,
    host: decoded(url.hostname).replace(/^\[|\]$/g, ""),
    port: Number(url.port || 6379),
    tls: url.protocol === "rediss:",
    db: Number(url.pathname.slice(1)),
    username: decoded(url.username),
    // From the environment, a password stays out of the list of processes.
    password: decoded(url.password) || (process.env.FLOCKWORK_REDIS_PASSWORD ?? ""),
  };
}
