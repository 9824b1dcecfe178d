import type { Column } from "../kernel/memory.ts";
import { Points } from "../kernel/tables.ts";

/** Copies of the rows of several tables, one table after another, so that one scan can serve them all. */
export class Union extends Points {
  readonly members: Points[] = [];
  /** The row at which each member started when they were last gathered. */
  private readonly starts: number[] = [];
  /** Each gathered column, with the column that it copies from each member. Without one, a member has zeros. */
  private readonly gathered: {
    column: Column;
    of(member: number): Column | undefined;
    sources: (Column | undefined)[];
  }[] = [];
  private readonly named = new Map<string, Column>();

  join(member: Points): void {
    const index = this.members.push(member) - 1;
    for (const { of, sources } of this.gathered) sources.push(of(index));
  }

  /** Gathers the members' columns of this name. */
  override column(name: string): Column {
    return this.gathering(name, (member) => this.members[member].column(name));
  }

  /** The column that gathers `of` from each member. */
  gathering(name: string, of: (member: number) => Column | undefined): Column {
    const known = this.named.get(name);
    if (known) return known;
    const column = super.column(name) ?? this.memory.floats(this.capacity);
    this.named.set(name, column);
    this.gathered.push({ column, of, sources: this.members.map((_, i) => of(i)) });
    return column;
  }

  /** Brings the gathered columns up to date. */
  gather(): void {
    const { members, starts, gathered } = this;
    const { words } = this.memory;
    let start = 0;
    for (let i = 0; i < members.length; i++) {
      const { count } = members[i];
      for (const { column, sources } of gathered) {
        const [to, source] = [(column.byteOffset >>> 2) + start, sources[i]];
        if (source)
          words.copyWithin(to, source.byteOffset >>> 2, (source.byteOffset >>> 2) + count);
        else words.fill(0, to, to + count);
      }
      starts[i] = start;
      start += count;
    }
    this.resize(start);
  }

  /** Copies one member's rows of a column back to a column of its own. */
  scatter(member: number, column: Column, to: Column): void {
    const from = (column.byteOffset >>> 2) + this.starts[member];
    this.memory.words.copyWithin(to.byteOffset >>> 2, from, from + this.members[member].count);
  }
}
