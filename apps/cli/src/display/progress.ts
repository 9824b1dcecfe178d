import { SingleBar } from "cli-progress";
import prettyMs from "pretty-ms";

/** Away from a terminal, lines come further apart as a run goes on, within these bounds. */
const LINE_SECONDS = { least: 3, most: 300 };

/** A line of news on stderr. On a terminal it takes the bar's line, and the bar moves down. */
export function note(text: string): void {
  console.error(process.stderr.isTTY ? `\r\x1b[K${text}` : text);
}

/** A bar on a terminal, and occasional plain lines elsewhere. Always on stderr. */
export class Progress {
  private readonly bar?: SingleBar;
  private readonly started = performance.now();
  private nextLine = 0;

  constructor() {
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

  /** `done` is the share of this sitting's work, or null where there is no known end. */
  update(done: number | null, describe: (eta: string) => string): void {
    const seconds = (performance.now() - this.started) / 1000;
    if (!this.bar && seconds < this.nextLine && done !== 1) return;
    const left = done && done < 1 ? Math.ceil((seconds * (1 - done)) / done) : null;
    const text = describe(left === null ? "" : `ETA ${prettyMs(1000 * left, { unitCount: 2 })}`);
    if (this.bar) this.bar.update(done ?? 0, { text });
    else console.error(text);
    this.nextLine =
      seconds + Math.min(LINE_SECONDS.most, Math.max(LINE_SECONDS.least, seconds / 4));
  }

  stop(): void {
    this.bar?.stop();
  }
}

const BLOCKS = "▁▂▃▄▅▆▇█";

/** A sparkline of a whole series in constant memory: when it is full, every other point goes. */
export class Trend {
  private points: number[] = [];
  private stride = 1;
  private seen = 0;

  add(value: number): void {
    if (this.seen++ % this.stride === 0) this.points.push(value);
    if (this.points.length <= 12) return;
    this.points = this.points.filter((_, i) => i % 2 === 0);
    this.stride *= 2;
  }

  toString(): string {
    const low = Math.min(...this.points);
    const span = Math.max(...this.points) - low || 1;
    return this.points.map((value) => BLOCKS[Math.round(((value - low) / span) * 7)]).join("");
  }
}
