// A match is a pure function, so its result is kept in the browser's own storage, and a reload need not play it again.

import { ENGINE_VERSION, type MatchResult } from "@flockwork/core";
import { type Batch, sha256Of } from "@flockwork/ga";
import { createStore, getMany, promisifyRequest, setMany, type UseStore } from "idb-keyval";

/** At about a kilobyte each. When there are more, all are forgotten. */
const MOST_KEPT = 50_000;

/** Where storage is refused, as in a private window, results last until a reload. */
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

/** A key for each match. Another release may measure it differently, so the version is part of it. */
export function keysOf({ fixtures, ...rest }: Batch): string[] {
  const world = sha256Of(JSON.stringify([FLOCKWORK_VERSION, ENGINE_VERSION, rest]));
  return fixtures.map((fixture) => world.slice(0, 32) + JSON.stringify(fixture));
}

export async function recall(keys: string[]): Promise<(MatchResult | undefined)[]> {
  const store = await stored();
  const found = store ? await getMany<MatchResult>(keys, store).catch(() => []) : [];
  return keys.map((key, i) => inMemory.get(key) ?? found[i]);
}

export async function keep(keys: string[], results: MatchResult[]): Promise<void> {
  if (inMemory.size > MOST_KEPT) inMemory.clear();
  for (const [i, key] of keys.entries()) inMemory.set(key, results[i]);
  const store = await stored();
  // A full disk only means that they are played again next time.
  if (store)
    await setMany(
      keys.map((key, i) => [key, results[i]]),
      store,
    ).catch(() => {});
}
