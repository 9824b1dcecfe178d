import type { Table } from "../kernel/table.ts";

/**
 * The state that survives when a world is rebuilt, as when a game changes a flock's genes. Each part of a world makes
 * its state through this, so the rebuilt world carries on with all of it.
 */
export class PersistentState {
  private readonly values = new Map<string, unknown>();
  private readonly tables = new Map<string, Table>();
  private saved = new Map<string, ReturnType<Table["save"]>>();

  /** The object that was made under this name before, or else a new one. */
  value<T>(name: string, make: () => T): T {
    if (!this.values.has(name)) this.values.set(name, make());
    return this.values.get(name) as T;
  }

  /** Registers a new table, and fills it with the rows that were saved under its name, if any. */
  table<T extends Table>(name: string, table: T): T {
    const rows = this.saved.get(name);
    if (rows) table.load(rows);
    this.tables.set(name, table);
    return table;
  }

  /** Copies every table out of the kernel's memory, before that memory is cleared for the rebuilt world. */
  save(): void {
    this.saved = new Map([...this.tables].map(([name, table]) => [name, table.save()]));
  }
}
