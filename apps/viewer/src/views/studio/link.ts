// Packs an experiment's text into a link, and unpacks it. The text goes after the #, so no server ever sees it.

import { deflateSync, inflateSync, strFromU8, strToU8 } from "fflate";
import { href } from "../../browser/route.ts";

/**
 * One byte more than an experiment may have. Unpacking stops there, so a small link cannot expand to fill the memory.
 */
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
    // The error below is more helpful than the one from base64 or inflate.
  }
  throw new Error(
    "This link does not hold a whole experiment. It may have been cut off on its way, so ask for it again.",
  );
}

/**
 * Keeps the latest text in session storage until the URL holds it. Browsers limit how often a page may change its URL,
 * so the URL lags behind the typing. If storage is refused, a reload can lose the last moment's edits.
 */
export function keepDraft(text: string | null): void {
  try {
    if (text === null) sessionStorage.removeItem(DRAFT);
    else sessionStorage.setItem(DRAFT, JSON.stringify([location.hash, text]));
  } catch {}
}

/** The draft, if it was typed at the URL that is open now. */
export function draftHere(): string | undefined {
  try {
    const [address, text] = JSON.parse(sessionStorage.getItem(DRAFT) ?? "[]");
    return address === location.hash ? text : undefined;
  } catch {
    return undefined;
  }
}
