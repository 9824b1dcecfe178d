// The page and its settings are kept in the URL's fragment, after the #. That also works for a report opened from disk.

import { useEffect, useState } from "preact/hooks";

export interface Route {
  path: string[];
  query: URLSearchParams;
}

type QueryChanges = Record<string, string | number | null | undefined>;

function decoded(part: string): string {
  try {
    return decodeURIComponent(part);
  } catch {
    // A stray "%" in a typed address stands for itself.
    return part;
  }
}

function currentRoute(): Route {
  const [path, query] = location.hash.slice(1).split("?");
  return { path: path.split("/").filter(Boolean).map(decoded), query: new URLSearchParams(query) };
}

export function href(path: string[], changes: QueryChanges = {}, base?: URLSearchParams): string {
  const query = new URLSearchParams(base);
  for (const [key, value] of Object.entries(changes)) {
    if (value === null || value === undefined || value === "") query.delete(key);
    else query.set(key, String(value));
  }
  return `#/${path.map(encodeURIComponent).join("/")}${query.size > 0 ? `?${query}` : ""}`;
}

/** Changes the URL's query. Sliders use `replace`, so that the Back button does not go through every move. */
export function setQuery(changes: QueryChanges, how: "push" | "replace" = "push"): void {
  const { path, query } = currentRoute();
  const next = href(path, changes, query);
  if (how === "push") location.hash = next;
  else location.replace(next);
}

let leavingQuestion: string | undefined;

/** Asks before the reader closes the page, follows a link or goes back. Returns the function that stops the asking. */
export function askBeforeLeaving(question: string): () => void {
  const askOnClosing = (event: Event): void => event.preventDefault();
  leavingQuestion = question;
  addEventListener("beforeunload", askOnClosing);
  return () => {
    leavingQuestion = undefined;
    removeEventListener("beforeunload", askOnClosing);
  };
}

export function useRoute(): Route {
  const [route, setRoute] = useState(currentRoute);
  useEffect(() => {
    const update = ({ oldURL }: HashChangeEvent): void => {
      // The address has changed already, so staying means putting the old one back.
      if (leavingQuestion && !confirm(leavingQuestion)) history.pushState(null, "", oldURL);
      else setRoute(currentRoute());
    };
    setRoute(currentRoute());
    addEventListener("hashchange", update);
    return () => removeEventListener("hashchange", update);
  }, []);
  return route;
}

/** A whole number from the query, clamped between 0 and `max`. */
export function wholeNumberIn(
  query: URLSearchParams,
  key: string,
  max: number,
): number | undefined {
  const text = query.get(key) ?? "";
  return /^\d+$/.test(text) ? Math.max(0, Math.min(Number(text), max)) : undefined;
}
