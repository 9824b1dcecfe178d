// A cache of match results in the browser's IndexedDB. The same match always gives the same result, so a page that is
// reloaded does not have to play its matches again.

import { ENGINE_VERSION, type MatchResult } from "@flockwork/core";
import { type Batch, sha256Of } from "@flockwork/ga";
import { createStore, getMany, promisifyRequest, setMany, type UseStore } from "idb-keyval";

/** A result takes about a kilobyte. Once the cache holds more results than this, it is emptied. */
const MOST_KEPT = 50_000;

/** Results are kept in memory too. If the browser refuses storage, as in a private window, they last until a reload. */
const inMemory = new Map<string, MatchResult>();
let opened: Promise<UseStore | undefined> | undefined;

async function open(): Promise<UseStore> {
  const store = createStore("flockwork", "matches");
  await store(
    "readwrite",
    async (all) => (await promisifyRequest(all.count())) > MOST_KEPT && all.clear(),
  );
  return store;
}

function stored(): Promise<UseStore | undefined> {
  opened ??= open().catch(() => undefined);
  return opened;
}

/** A cache key for each match. Another release may measure a match differently, so the key includes the version. */
export function keysOf({ fixtures, ...rest }: Batch): string[] {
  const world = sha256Of(JSON.stringify([FLOCKWORK_VERSION, ENGINE_VERSION, rest]));
  return fixtures.map((fixture) => world.slice(0, 32) + JSON.stringify(fixture));
}

export async function readCached(keys: string[]): Promise<(MatchResult | undefined)[]> {
  const store = await stored();
  const found = store ? await getMany<MatchResult>(keys, store).catch(() => []) : [];
  return keys.map((key, i) => inMemory.get(key) ?? found[i]);
}

export async function writeCached(keys: string[], results: MatchResult[]): Promise<void> {
  if (inMemory.size > MOST_KEPT) inMemory.clear();
  for (const [i, key] of keys.entries()) inMemory.set(key, results[i]);
  const store = await stored();
  // A failure, such as a full disk, is ignored. It only means that these matches are played again next time.
  if (store)
    await setMany(
      keys.map((key, i) => [key, results[i]]),
      store,
    ).catch(() => {});
}
