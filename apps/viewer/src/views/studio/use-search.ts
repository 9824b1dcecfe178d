// The search that the studio runs. It belongs to the experiment as it stood when Evolve was pressed.

import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
import { askBeforeLeaving } from "../../browser/route.ts";
import { workersUntil } from "../../workers/pool.ts";
import type { Mistake } from "./editor/parse-text.ts";
import type { Tools } from "./tools.ts";

/** The charts are drawn again at most this often, in milliseconds. */
const REDRAW = 250;
const LEAVING = "Leave the studio? The search that is running will be lost.";

export type StudioRun = InstanceType<Tools["RunInMemory"]>;

export interface StudioSearch {
  run?: StudioRun;
  /** The text that the run was made from. */
  text: string;
  phase: "idle" | "evolving" | "testing";
  /** Why the search could not start or go on. */
  mistakes: Mistake[];
  warnings: string[];
  start(text: string): void;
  goOn(): void;
  test(): void;
  stop(): void;
}

export function useSearch(tools: Tools): StudioSearch {
  const [state, setState] = useState<Omit<StudioSearch, "start" | "goOn" | "test" | "stop">>({
    text: "",
    phase: "idle",
    mistakes: [],
    warnings: [],
  });
  const change = (some: Partial<typeof state>): void => setState((last) => ({ ...last, ...some }));
  const stopping = useRef<AbortController>(undefined);
  const stop = (): void => stopping.current?.abort();
  useEffect(() => stop, []);
  const busy = state.phase !== "idle";
  useLayoutEffect(() => (busy ? askBeforeLeaving(LEAVING) : undefined), [busy]);

  const work = async (run: StudioRun, evolves: boolean): Promise<void> => {
    const own = new AbortController();
    stopping.current = own;
    const evaluator = workersUntil(own.signal);
    let drawn = 0;
    try {
      change({ run, phase: "evolving", mistakes: [] });
      if (evolves)
        await run.evolve(evaluator, () => {
          if (performance.now() - drawn < REDRAW) return;
          drawn = performance.now();
          change({});
        });
      change({ phase: "testing" });
      await run.test(evaluator);
    } catch (error) {
      if (!own.signal.aborted) change({ mistakes: [{ message: (error as Error).message }] });
    } finally {
      // The search starts each generation's matches early, so some may still be playing after the last generation.
      own.abort();
      change({ phase: "idle" });
    }
  };
  return {
    ...state,
    start(text) {
      const { experiment, mistakes, warnings } = tools.parseText(text, true);
      if (!experiment) return change({ mistakes });
      change({ text, warnings });
      work(new tools.RunInMemory(experiment), true);
    },
    goOn: () => state.run && work(state.run, true),
    test: () => state.run && work(state.run, false),
    stop,
  };
}
