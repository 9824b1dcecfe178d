import { EVENT_KINDS, type EventKind, type OpenWorld, PREDATORS } from "@flockwork/core";
import type { WorldEvent } from "../game-types.ts";
import { refuse } from "./arguments.ts";

type Listener = (event: never) => void;

/**
 * Queues a step's events, and calls the game's listeners once the step is over. An event with no listener costs
 * nothing.
 */
export class Listeners {
  private readonly byKind = new Map<EventKind, Listener[]>();
  private readonly waiting: [EventKind, WorldEvent<string>][] = [];

  /**
   * `current` returns the world, which some changes replace with a rebuilt one. The new world keeps the old one's
   * callbacks.
   */
  constructor(private readonly current: () => OpenWorld) {}

  add(kind: EventKind, listener: Listener): () => void {
    if (!EVENT_KINDS.includes(kind)) refuse("on", kind, EVENT_KINDS.join(", "));
    if (typeof listener !== "function") refuse("on: the listener", listener, "a function");
    const own: Listener = (event) => listener(event);
    const listen = (listeners: Listener[]): void => {
      this.byKind.set(kind, listeners);
      this.current().listeners[kind] =
        listeners.length === 0
          ? undefined
          : ({ name, id, x, y, z }, row, by, hunters) => {
              // A game's goal is not meant for the predators.
              if (kind === "arrived" && name === PREDATORS) return;
              const cause = hunters
                ? { predator: by, ...(hunters.name !== PREDATORS && { by: hunters.name }) }
                : kind === "ate" && { patch: by };
              this.waiting.push([
                kind,
                {
                  flock: name,
                  id: id[row],
                  x: x[row],
                  y: y[row],
                  ...(this.current().scenario.world.depth !== null && { z: z[row] }),
                  ...cause,
                },
              ]);
            };
    };
    listen([...(this.byKind.get(kind) ?? []), own]);
    return () => listen(this.byKind.get(kind)?.filter((other) => other !== own) ?? []);
  }

  get hasEvents(): boolean {
    return this.waiting.length > 0;
  }

  /** Calls every listener even if one throws, and then throws the first error. */
  dispatch(): void {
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
