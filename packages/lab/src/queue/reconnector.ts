import { setTimeout as sleep } from "node:timers/promises";
import type { Address } from "./address.ts";
import { Contact } from "./session.ts";
import { HUNG_UP, lasting, passing, SILENT } from "./redis-errors.ts";
import { inspect } from "./check-server.ts";
import { BEAT_MS, beat, leave, type Presence } from "./heartbeat.ts";

/** The pause between one contact's end and the next one's start. */
const RETRY_MS = 1000;
/** Counted in beats and not by the clock, so that a stall of our own is not blamed on Redis. */
const SILENT_BEATS = 6;
/** How long a goodbye to Redis may take before the connections are simply dropped. */
const GOODBYE_MS = 700;

/** What a run or a worker does with Redis. */
export interface Duty {
  self: Presence;
  /** Starts work on a Redis that has just taken a write. If it rejects, the contact ends. */
  begin(contact: Contact): Promise<void>;
  /** Hears at every beat who is there, and returns the status to show. */
  look(present: Presence[]): string;
}

/** Keeps a process at its duty through one contact after another, and says what holds it up. */
export class Link {
  /** Resolves once the link is closed, and rejects at a fault that no waiting will mend. */
  readonly done: Promise<void>;
  private readonly closing = new AbortController();
  /** The causes told since Redis last worked. One fault can show as several in turn. */
  private readonly told = new Set<string>();
  private status = "";
  private contact?: Contact;
  private answered = false;

  constructor(
    private readonly address: Address,
    private readonly duty: Duty,
    private readonly tell: (status: string) => void,
  ) {
    this.done = this.keep();
  }

  async close(tidy?: () => Promise<unknown>): Promise<void> {
    this.closing.abort();
    const { contact } = this;
    if (!contact) return;
    const timer = setTimeout(contact.end, GOODBYE_MS);
    // A failed goodbye is safe: presence and answers expire, and jobs go once they are played.
    Promise.allSettled([leave(contact.redis, this.duty.self), tidy?.()]).then(contact.end);
    await contact.ended;
    clearTimeout(timer);
  }

  private async keep(): Promise<void> {
    const { signal } = this.closing;
    while (!signal.aborted) {
      const contact = new Contact(this.address);
      this.contact = contact;
      this.attend(contact).catch(contact.end);
      await contact.ended;
      if (signal.aborted) return;
      const error = lasting(contact.signal.reason, this.address);
      if (error) throw error;
      this.wait(passing(contact.signal.reason, this.address));
      // The pause rejects only when the link is closed, which ends the loop.
      await sleep(RETRY_MS, undefined, { signal }).catch(() => {});
    }
  }

  private async attend(contact: Contact): Promise<void> {
    const { redis, signal } = contact;
    const warning = await this.watch(inspect(redis, this.address));
    this.answered = true;
    await this.watch(beat(redis, this.duty.self));
    if (signal.aborted || this.closing.signal.aborted) return;
    this.duty.begin(contact).catch(contact.end);
    for (;;) {
      await sleep(BEAT_MS, undefined, { signal });
      if (this.closing.signal.aborted) return;
      const present = await this.watch(beat(redis, this.duty.self));
      this.told.clear();
      this.show(this.duty.look(present) + warning);
    }
  }

  /** A frozen Redis gives no error. It is not hung up on, since a slow line looks the same. */
  private watch<T>(answer: Promise<T>): Promise<T> {
    let beats = 0;
    const timer = setInterval(() => ++beats === SILENT_BEATS && this.wait(SILENT), BEAT_MS);
    return answer.finally(() => clearInterval(timer));
  }

  private wait(cause: string): void {
    if (this.told.has(cause)) return;
    this.told.add(cause);
    const { shown, tls } = this.address;
    // The wrong scheme looks like this from either side, and gives no better error.
    const suspect = !this.answered && cause === (tls ? SILENT : HUNG_UP);
    const hint = tls ? " If it has no TLS, use redis://." : " If it expects TLS, use rediss://.";
    this.show(`Waiting for Redis at ${shown}: ${cause}.${suspect ? hint : ""}`);
  }

  private show(status: string): void {
    if (status !== this.status && !this.closing.signal.aborted) this.tell(status);
    this.status = status;
  }
}
