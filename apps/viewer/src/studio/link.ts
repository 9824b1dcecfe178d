// An experiment's text travels in the address, after the #, so no server ever sees it.

import { deflateSync, inflateSync, strFromU8, strToU8 } from "fflate";
import { href } from "../route.ts";

/** One byte more than an experiment may have. Nothing beyond it is unpacked, however well it was packed. */
const MOST_BYTES = 256 * 1024 + 1;
const DRAFT = "flockwork-draft";

export function addressOf(text: string): string {
  const packed = btoa(strFromU8(deflateSync(strToU8(text), { level: 9 }), true));
  return href(["studio"], {
    text: packed.replace(/[+/=]/g, (mark) => ({ "+": "-", "/": "_" })[mark] ?? ""),
  });
}

export function textIn(packed: string): string {
  try {
    const bytes = strToU8(atob(packed.replaceAll("-", "+").replaceAll("_", "/")), true);
    if (bytes.length < MOST_BYTES)
      return strFromU8(inflateSync(bytes, { out: new Uint8Array(MOST_BYTES) }));
  } catch {
    // The error below says more than the unpacker's own.
  }
  throw new Error(
    "This link does not hold a whole experiment. It may have been cut off on its way, so ask for it again.",
  );
}

/**
 * A browser lets a page change its address only so often, so the address lags behind the typing. Until it has caught up, the
 * text is kept here. Where storage is refused, a reload can lose that last moment.
 */
export function keepDraft(text: string | null): void {
  try {
    if (text === null) sessionStorage.removeItem(DRAFT);
    else sessionStorage.setItem(DRAFT, JSON.stringify([location.hash, text]));
  } catch {}
}

/** The text that was being typed at this very address. */
export function draftHere(): string | undefined {
  try {
    const [address, text] = JSON.parse(sessionStorage.getItem(DRAFT) ?? "[]");
    return address === location.hash ? text : undefined;
  } catch {
    return undefined;
  }
}
