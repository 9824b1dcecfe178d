import { setTimeout as sleep } from "node:timers/promises";
import type { Address } from "./address.ts";
import { checkServer } from "./check-server.ts";
import { HEARTBEAT_MS, leave, type Peer, sendHeartbeat } from "./heartbeat.ts";
import { fatalError, HUNG_UP, SILENT, transientCause } from "./redis-errors.ts";
import { Session } from "./session.ts";

/** The pause between the end of one session and the start of the next. */
const RETRY_MS = 1000;
/**
 * Redis is reported as silent after this many heartbeat intervals. Timer ticks are counted, and not elapsed time, so
 * that a stall of this process is not blamed on Redis.
 */
const SILENT_BEATS = 6;
/** How long cleaning up in Redis may take before the connections are simply dropped. */
const SHUTDOWN_MS = 700;

/** A run or a worker, as `Reconnector` sees it. */
export interface Participant {
  self: Peer;
  /** Starts work in a new session, once Redis has accepted a write. If the promise rejects, the session ends. */
  begin(session: Session): Promise<void>;
  /** Called at every heartbeat with all the processes that are connected. Returns the status to show to the user. */
  onHeartbeat(peers: Peer[]): string;
}

/**
 * Keeps a run or a worker connected: it opens a new session whenever one fails, sends heartbeats, and reports any
 * waiting.
 */
export class Reconnector {
  /** Resolves after `close`, and rejects at an error that waiting will not mend. */
  readonly done: Promise<void>;
  private readonly closing = new AbortController();
  /**
   * The causes reported since Redis last worked. One fault can show as several that alternate, and each is reported
   * once.
   */
  private readonly told = new Set<string>();
  private status = "";
  private session?: Session;
  private answered = false;

  constructor(
    private readonly address: Address,
    private readonly participant: Participant,
    private readonly tell: (status: string) => void,
  ) {
    this.done = this.reconnectUntilClosed();
  }

  async close(cleanUp?: () => Promise<unknown>): Promise<void> {
    this.closing.abort();
    const { session } = this;
    if (!session) return;
    const timer = setTimeout(session.end, SHUTDOWN_MS);
    // It is safe for this to fail: heartbeats and answers expire, and jobs are removed once they have been played.
    Promise.allSettled([leave(session.redis, this.participant.self), cleanUp?.()]).then(
      session.end,
    );
    await session.ended;
    clearTimeout(timer);
  }

  private async reconnectUntilClosed(): Promise<void> {
    const { signal } = this.closing;
    while (!signal.aborted) {
      const session = new Session(this.address);
      this.session = session;
      this.runSession(session).catch(session.end);
      await session.ended;
      if (signal.aborted) return;
      const error = fatalError(session.signal.reason, this.address);
      if (error) throw error;
      this.reportWaiting(transientCause(session.signal.reason, this.address));
      // The pause rejects only on `close`, which ends the loop.
      await sleep(RETRY_MS, undefined, { signal }).catch(() => {});
    }
  }

  private async runSession(session: Session): Promise<void> {
    const { redis, signal } = session;
    const warning = await this.reportIfSlow(checkServer(redis, this.address));
    this.answered = true;
    await this.reportIfSlow(sendHeartbeat(redis, this.participant.self));
    if (signal.aborted || this.closing.signal.aborted) return;
    this.participant.begin(session).catch(session.end);
    for (;;) {
      await sleep(HEARTBEAT_MS, undefined, { signal });
      if (this.closing.signal.aborted) return;
      const peers = await this.reportIfSlow(sendHeartbeat(redis, this.participant.self));
      this.told.clear();
      this.show(this.participant.onHeartbeat(peers) + warning);
    }
  }

  /**
   * Reports an answer that is long in coming, since a frozen Redis gives no error. The connection is kept, because a
   * slow network looks the same.
   */
  private reportIfSlow<T>(answer: Promise<T>): Promise<T> {
    let beats = 0;
    const timer = setInterval(
      () => ++beats === SILENT_BEATS && this.reportWaiting(SILENT),
      HEARTBEAT_MS,
    );
    return answer.finally(() => clearInterval(timer));
  }

  private reportWaiting(cause: string): void {
    if (this.told.has(cause)) return;
    this.told.add(cause);
    const { shown, tls } = this.address;
    // Mixing up redis:// and rediss:// shows only as silence or as a closed connection, with no better error.
    const suspect = !this.answered && cause === (tls ? SILENT : HUNG_UP);
    const hint = tls ? " If it has no TLS, use redis://." : " If it expects TLS, use rediss://.";
    this.show(`Waiting for Redis at ${shown}: ${cause}.${suspect ? hint : ""}`);
  }

  private show(status: string): void {
    if (status !== this.status && !this.closing.signal.aborted) this.tell(status);
    this.status = status;
  }
}
