import type { Table } from "../kernel/table.ts";

/**
 * The state of a world, which outlasts the wiring of its parts. Each part makes its state through this, so a world
 * that is wired anew, as for other genes, goes on with all of it.
 */
export class Lasting {
  private readonly values = new Map<string, unknown>();
  private readonly tables = new Map<string, Table>();
  private saved = new Map<string, ReturnType<Table["save"]>>();

  /** The very object that was made under this name before, or else a new one. */
  value<T>(name: string, make: () => T): T {
    if (!this.values.has(name)) this.values.set(name, make());
    return this.values.get(name) as T;
  }

  /** Fills a new table with the rows that the last one of its name had. */
  table<T extends Table>(name: string, table: T): T {
    const rows = this.saved.get(name);
    if (rows) table.load(rows);
    this.tables.set(name, table);
    return table;
  }

  /** Copies every table out of the kernel's memory, before that is used for new ones. */
  save(): void {
    this.saved = new Map([...this.tables].map(([name, table]) => [name, table.save()]));
  }
}
