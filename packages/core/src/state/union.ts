import type { Column } from "../kernel/memory.ts";
import { Points } from "../kernel/tables.ts";

/** A column's index in `Memory.words`, or 0 for no column. */
export function wordOf(column?: Column): number {
  return (column?.byteOffset ?? 0) >>> 2;
}

/** For the few rows of most flocks, a loop is quicker than a call of `copyWithin`. */
function copyWords(words: Int32Array, from: number, to: number, count: number): void {
  if (count > 32) words.copyWithin(to, from, from + count);
  else for (let i = 0; i < count; i++) words[to + i] = words[from + i];
}

/**
 * A copy of the rows of several tables, its *members*, one table after another, so that one scan can serve them all.
 */
export class Union extends Points {
  readonly members: Points[] = [];
  /** The row at which each member started when they were last gathered. */
  private readonly starts: number[] = [];
  /** Where each gathered column is, and where each member's source for it is. A member with no source gives zeros. */
  private readonly gathered: {
    into: number;
    of(member: number): Column | undefined;
    sources: number[];
  }[] = [];
  private readonly named = new Map<string, Column>();

  join(member: Points): void {
    const index = this.members.push(member) - 1;
    for (const { of, sources } of this.gathered) sources.push(wordOf(of(index)));
  }

  /** The union's column of this name, which `gather` fills from then on. */
  override column(name: string): Column {
    return this.gathering(name, (member) => this.members[member].column(name));
  }

  /** A column that `gather` fills from the column that `of` gives for each member. */
  gathering(name: string, of: (member: number) => Column | undefined): Column {
    const known = this.named.get(name);
    if (known) return known;
    const column = super.column(name) ?? this.memory.floats(this.capacity);
    this.named.set(name, column);
    this.gathered.push({
      into: wordOf(column),
      of,
      sources: this.members.map((_, i) => wordOf(of(i))),
    });
    return column;
  }

  /** Brings the gathered columns up to date. */
  gather(): void {
    const { members, starts, gathered } = this;
    const { words } = this.memory;
    let start = 0;
    for (let i = 0; i < members.length; i++) {
      const { count } = members[i];
      for (const { into, sources } of gathered) {
        const source = sources[i];
        if (source) copyWords(words, source, into + start, count);
        else words.fill(0, into + start, into + start + count);
      }
      starts[i] = start;
      start += count;
    }
    this.resize(start);
  }

  /** Copies one member's rows of a column back to a column of its own. Both are given by `wordOf`. */
  scatter(member: number, from: number, to: number): void {
    copyWords(this.memory.words, from + this.starts[member], to, this.members[member].count);
  }
}
