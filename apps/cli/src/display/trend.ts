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
