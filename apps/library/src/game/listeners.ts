import { flockNames, HAPPENINGS, type Happening, type OpenWorld } from "@flockwork/core";
import type { WorldEvent } from "../game-types.ts";
import { refuse } from "./arguments.ts";

type Listener = (event: never) => void;

const CAUSES: Partial<Record<Happening, string>> = { ate: "patch", caught: "predator" };

/** Keeps what happens in a step until the step is over. What nobody listens for costs nothing. */
export class Listeners {
  private readonly byKind = new Map<Happening, Listener[]>();
  private readonly waiting: [Happening, WorldEvent][] = [];

  /** A rewired world keeps its witnesses, so `current` gives the world as it is now. */
  constructor(private readonly current: () => OpenWorld) {}

  add(kind: Happening, listener: Listener): () => void {
    if (!HAPPENINGS.includes(kind)) refuse("on", kind, HAPPENINGS.join(", "));
    if (typeof listener !== "function") refuse("on: the listener", listener, "a function");
    const own: Listener = (event) => listener(event);
    const listen = (listeners: Listener[]): void => {
      this.byKind.set(kind, listeners);
      this.current().witnesses[kind] =
        listeners.length === 0
          ? undefined
          : (flock, row, by) => {
              const { scenario, flocks } = this.current();
              const cause = CAUSES[kind];
              const name = flockNames(scenario)[flocks.indexOf(flock)];
              const event = { flock: name, id: flock.id[row], x: flock.x[row], y: flock.y[row] };
              this.waiting.push([kind, cause ? { ...event, [cause]: by } : event]);
            };
    };
    listen([...(this.byKind.get(kind) ?? []), own]);
    return () => listen(this.byKind.get(kind)?.filter((other) => other !== own) ?? []);
  }

  get hasNews(): boolean {
    return this.waiting.length > 0;
  }

  /** A listener that throws costs the others nothing. The first error is thrown once all have heard. */
  tell(): void {
    const errors: unknown[] = [];
    for (const [kind, event] of this.waiting.splice(0))
      for (const listener of this.byKind.get(kind) ?? []) {
        try {
          listener(event as never);
        } catch (error) {
          errors.push(error);
        }
      }
    if (errors.length > 0) throw errors[0];
  }
}
