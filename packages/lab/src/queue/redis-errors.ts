// What the errors of Redis, of TLS and of the network mean, and whether waiting can mend them.

import { causeOf, codeOf, FlockworkError } from "../errors/errors.ts";
import { printable } from "../errors/suggest.ts";
import type { Address } from "./address.ts";

export const SILENT = "it does not answer";
export const HUNG_UP = "it closed the connection";
export const NOT_REDIS = "does not answer as Redis does. Check the host and the port.";

/**
 * Errors that waiting will not mend. Each text ends the sentence "Redis at ADDRESS …", and CAUSE stands for the error's
 * own message.
 */
const FATAL: [RegExp, string][] = [
  [/\b(WRONGPASS|NOAUTH)\b|invalid password/, "refused the password, or needs one."],
  [
    /\bNOPERM\b|ACL failure|user executing the script/,
    "denies this user something (CAUSE). Its ACL needs: ~flockwork:* +@all -@dangerous.",
  ],
  [
    /\b(MOVED|ASK|CROSSSLOT|CLUSTERDOWN)\b|in cluster mode/,
    "is a cluster, which Flockwork does not support. Use a single server.",
  ],
  [/DB index/, "has no database of that number. Leave the number out to use database 0."],
  [/\bDENIED\b/, "is in protected mode. Give it a password, so that it serves other machines."],
  [/\bWRONGTYPE\b/, "holds another program's data under flockwork:*. Use another database."],
  [/unknown command/, "lacks a command that Flockwork needs (CAUSE)."],
  [/Unknown RESP type|Command queue state error/, NOT_REDIS],
  [/^ERR_SSL_(WRONG_VERSION_NUMBER|PACKET_LENGTH)/, "does not speak TLS. Try redis://."],
  [/^ERR_SSL_\w*CERTIFICATE_REQUIRED/, "wants a client certificate, which Flockwork cannot send."],
  [/^ERR_TLS_CERT_ALTNAME_INVALID/, "has a certificate for another name (CAUSE)."],
  [
    /^(\w*CERT(_|\b)|UNABLE_TO_VERIFY|INVALID_(CA|PURPOSE))/,
    "has a certificate that is not trusted (CAUSE). To trust a private CA, set NODE_EXTRA_CA_CERTS to its PEM file.",
  ],
];

/** Errors that may pass. Each text ends the sentence "Waiting for Redis at ADDRESS: …". */
const TRANSIENT: [RegExp, string][] = [
  [/\bOOM\b/, "it is out of memory. Free some, or raise maxmemory"],
  [/\b(READONLY|MASTERDOWN|UNBLOCKED)\b/, "it is a read-only replica, and a primary is needed"],
  [/\bLOADING\b/, "it is loading its data"],
  [/\bBUSY\b/, "it is busy with a script"],
  [/\bMISCONF\b/, "it takes no writes, because it cannot save to its disk"],
  [/max number of clients/, "it has too many clients. Close some, or raise maxclients"],
  [/^ECONNREFUSED/, "nothing listens there"],
  [/^(ENOTFOUND|EAI_AGAIN)/, "its host name is not found"],
  [/^ETIMEDOUT|Socket timeout/, SILENT],
  [/^(ECONNRESET|EPIPE)|Connection is closed/, HUNG_UP],
];

function meaningOf(error: unknown, table: [RegExp, string][]): string | undefined {
  return table.find(([pattern]) => pattern.test(`${codeOf(error)} ${causeOf(error)}`))?.[1];
}

/**
 * An error's message, made safe to show. Redis repeats the arguments of an unknown command, which may include the
 * password.
 */
function wordsOf(error: unknown, { password }: Address): string {
  const words = causeOf(error).replace(/(, with args| script: ).*/s, "") || codeOf(error);
  const safe = password ? words.replaceAll(password, "…") : words;
  return printable(safe.trim().slice(0, 200)).replace(/\.$/, "");
}

/** The error to stop with, if no waiting will mend this one. */
export function fatalError(error: unknown, address: Address): FlockworkError | undefined {
  if (error instanceof FlockworkError) return error;
  const meaning = meaningOf(error, FATAL)?.replace("CAUSE", () => wordsOf(error, address));
  return meaning ? refusal(address, meaning) : undefined;
}

export function refusal({ shown }: Address, meaning: string): FlockworkError {
  return new FlockworkError(`Redis at ${shown} ${meaning}`);
}

/**
 * Describes an error that is worth waiting out. Unknown errors count as such, so that one does not end a night's run.
 */
export function transientCause(error: unknown, address: Address): string {
  return meaningOf(error, TRANSIENT) ?? wordsOf(error, address);
}
