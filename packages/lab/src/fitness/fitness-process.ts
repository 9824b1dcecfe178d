import { type ChildProcess, fork } from "node:child_process";
import { resolve } from "node:path";
import type { Reply } from "./child.ts";
import type { ScoredMatch } from "./scored-match.ts";

/** How long a fitness file has to finish its own writing before its process is killed. */
const SHUTDOWN_MS = 700;
/** Node 22.6 to 22.17 strips types only when asked to. */
const STRIP_TYPES = "--experimental-strip-types";

/**
 * A fitness file in a process of its own. All that it prints goes to stderr, and it can be stopped
 * whatever it does.
 */
export class FitnessProcess {
  /** Rejects if the file cannot be loaded. */
  readonly loaded: Promise<unknown>;
  private readonly child: ChildProcess;
  private readonly exited: Promise<void>;
  /** Replies come in the order of the questions. */
  private readonly waiting = new Set<(reply: Reply) => void>();
  private ended?: Reply;

  constructor(path: string) {
    const strips = /\.[cm]?ts$/i.test(path) && process.allowedNodeEnvironmentFlags.has(STRIP_TYPES);
    this.child = fork(new URL("./fitness.js", import.meta.url), [resolve(path)], {
      stdio: ["ignore", 2, 2, "ipc"],
      // JSON would turn NaN into null.
      serialization: "advanced",
      ...(strips && {
        env: { ...process.env, NODE_OPTIONS: `${STRIP_TYPES} ${process.env.NODE_OPTIONS ?? ""}` },
      }),
    });
    this.loaded = this.nextReply();
    this.child.on("message", (reply: Reply) => {
      const [answer] = this.waiting;
      if (this.waiting.delete(answer)) answer(reply);
    });
    this.exited = new Promise((done) => {
      const end = (error: string): void => {
        this.ended = { error };
        for (const answer of this.waiting) answer(this.ended);
        this.waiting.clear();
        done();
      };
      this.child.on("error", ({ message }) => end(message));
      this.child.on("exit", (code, signal) =>
        end(`its process ended with ${signal ?? `the code ${code}`}`),
      );
    });
  }

  score(match: ScoredMatch): Promise<number> {
    // Sending fails only when the process has ended, and its end answers every question.
    this.child.send(match, () => {});
    return this.nextReply();
  }

  async close(): Promise<void> {
    if (this.child.connected) this.child.disconnect();
    const timer = setTimeout(() => this.child.kill("SIGKILL"), SHUTDOWN_MS);
    await this.exited;
    clearTimeout(timer);
  }

  private async nextReply(): Promise<number> {
    const reply = this.ended ?? (await new Promise<Reply>((answer) => this.waiting.add(answer)));
    if ("error" in reply) throw new Error(reply.error);
    return reply.value;
  }
}
