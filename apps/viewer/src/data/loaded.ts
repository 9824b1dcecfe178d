import { useEffect, useState } from "preact/hooks";

export interface Loaded<T> {
  /** While the data for a new key loads, this stays the previous key's data, so that pages do not flicker. */
  data?: T;
  error?: string;
}

/** Runs `load` whenever `key` changes, and again `refresh` milliseconds after each answer. */
export function useLoaded<T>(
  key: string,
  load: (signal: AbortSignal) => Promise<T>,
  refresh?: number,
): Loaded<T> {
  const [loaded, setLoaded] = useState<Loaded<T>>({});
  useEffect(() => {
    const stale = new AbortController();
    let timer: number | undefined;
    const attempt = async (): Promise<void> => {
      const next: Loaded<T> = await load(stale.signal).then(
        (data) => ({ data }),
        (error: Error) => ({ error: error.message }),
      );
      if (stale.signal.aborted) return;
      setLoaded((last) => {
        if (!refresh) return next;
        // If the answer has not changed, the same state object is kept, so that Preact renders nothing again.
        const same = JSON.stringify(next.data) === JSON.stringify(last.data);
        return next.error
          ? { data: last.data, error: next.error }
          : same && !last.error
            ? last
            : next;
      });
      if (refresh) timer = window.setTimeout(attempt, refresh);
    };
    attempt();
    return () => {
      stale.abort();
      clearTimeout(timer);
    };
  }, [key]);
  return loaded;
}
