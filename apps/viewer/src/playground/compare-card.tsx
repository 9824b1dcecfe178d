import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { setQuery } from "../route.ts";
import { Select } from "../ui/parts.tsx";
import { Notice } from "../ui/states.tsx";
import { MeasureTable, Verdict } from "../ui/verdict.tsx";
import type { CompareRequest, CompareUpdate } from "./compare.worker.ts";
import CompareWorker from "./compare.worker.ts?worker&inline";

export const MATCH_COUNTS = [40, 200, 1000];

/** Give it a key that changes with the request, so that no verdict outlives its flocks. */
export function CompareCard({
  names,
  ...request
}: CompareRequest & { names: [string, string] }): JSX.Element {
  const [update, setUpdate] = useState<CompareUpdate | null>(null);
  const busy = update !== null && "played" in update;
  useEffect(() => {
    if (!busy) return;
    const worker = new CompareWorker();
    worker.onmessage = ({ data }: MessageEvent<CompareUpdate>) => setUpdate(data);
    worker.onerror = () => setUpdate({ error: "The browser could not start a worker." });
    worker.postMessage(request);
    return () => worker.terminate();
  }, [busy]);
  return (
    <section class="card">
      <div class="toolbar">
        <div class="grow">
          <h3>Which flock is better?</h3>
          <small>One match is mostly luck. This plays many, on test seeds.</small>
        </div>
        <Select
          label="Matches"
          value={request.matches}
          options={MATCH_COUNTS.map((n) => [n, String(n)])}
          onChange={(matches) => setQuery({ matches }, "replace")}
        />
        <button
          type="button"
          class="primary"
          onClick={() => setUpdate(busy ? null : { played: 0 })}
        >
          {busy ? "Cancel" : "Compare"}
        </button>
        {busy && (
          <progress aria-label="Matches played" value={update.played} max={request.matches} />
        )}
      </div>
      {update && "error" in update && (
        <Notice title="The comparison failed" problem>
          {update.error}
        </Notice>
      )}
      {update && "comparison" in update && (
        <div role="status">
          <Verdict comparison={update.comparison} names={names} />
          <MeasureTable
            comparison={update.comparison}
            scenario={request.experiment}
            names={names}
          />
        </div>
      )}
    </section>
  );
}
