import { count } from "@flockwork/analysis";
import { SingleBar } from "cli-progress";
import prettyMs from "pretty-ms";
import { current } from "../current-command.ts";

/** When stderr is not a terminal, progress is printed as lines. The time between them grows as a run goes on, within these bounds. */
const LINE_SECONDS = { least: 3, most: 300 };

/** When progress was last reported, in milliseconds of `performance.now()`. */
let lastNews = 0;

/** Prints a line on stderr. On a terminal the line replaces the progress bar, which is drawn again below it. */
export function note(text: string): void {
  lastNews = performance.now();
  console.error(process.stderr.isTTY ? `\r\x1b[K${text}` : text);
}

/** Prints each warning only once, even if every experiment of a sweep gives it. */
export function warn(text: string): void {
  if (!current.warnings.has(text)) note(`warning: ${text}`);
  current.warnings.add(text);
}

/** Says that matches are still being played, whenever no progress has been reported for a while. Returns a function that stops it. */
export function heartbeat(steps: () => number): () => void {
  const started = performance.now();
  const timer = setInterval(() => {
    const elapsed = performance.now() - started;
    if (performance.now() - Math.max(lastNews, started) < 2000 * lineSeconds(elapsed / 1000))
      return;
    note(`Still playing matches: ${count(steps(), "step")} in ${since(started)}.`);
  }, 1000).unref();
  return () => clearInterval(timer);
}

function since(started: number): string {
  return prettyMs(performance.now() - started, { secondsDecimalDigits: 0 });
}

function lineSeconds(elapsed: number): number {
  return Math.min(LINE_SECONDS.most, Math.max(LINE_SECONDS.least, elapsed / 4));
}

/** A bar on a terminal, and occasional plain lines elsewhere. Always on stderr. */
export class Progress {
  private readonly bar?: SingleBar;
  private nextLine = 0;

  constructor(private readonly started = performance.now()) {
    if (!process.stderr.isTTY) return;
    const format = "{bar} {text}";
    this.bar = new SingleBar({
      format,
      barsize: 16,
      barCompleteChar: "█",
      barIncompleteChar: "░",
      clearOnComplete: true,
      forceRedraw: true,
      linewrap: true,
    });
    this.bar.start(1, 0, { text: "starting" });
  }

  /** `done` is the share of this command's work that is finished, from 0 to 1, or null if the work has no known end. */
  update(done: number | null, describe: (eta: string) => string): void {
    lastNews = performance.now();
    const seconds = (performance.now() - this.started) / 1000;
    if (!this.bar && seconds < this.nextLine && done !== 1) return;
    const left = done && done < 1 ? Math.ceil((seconds * (1 - done)) / done) : null;
    const text = describe(left === null ? "" : `ETA ${prettyMs(1000 * left, { unitCount: 2 })}`);
    if (this.bar) this.bar.update(done ?? 0, { text });
    else console.error(text);
    this.nextLine = seconds + lineSeconds(seconds);
  }

  stop(): void {
    this.bar?.stop();
  }
}

/** Progress in steps of matches, out of a known greatest number. Work that takes under two seconds shows nothing. */
export class StepProgress {
  private readonly started = performance.now();
  private progress?: Progress;

  constructor(private readonly total: number) {}

  update(steps: number): void {
    if (performance.now() - this.started < 2000) return;
    this.progress ??= new Progress(this.started);
    this.progress.update(
      steps / this.total,
      (eta) =>
        `${steps.toLocaleString("en-US")} of ${count(this.total, "step")} in ${since(this.started)}  ${eta}`,
    );
  }

  /** Reads `steps` four times a second, until `work` ends. */
  follow<T>(work: Promise<T>, steps: () => number): Promise<T> {
    const timer = setInterval(() => this.update(steps()), 250);
    return work.finally(() => {
      clearInterval(timer);
      this.stop();
    });
  }

  stop(): void {
    this.progress?.stop();
  }
}
