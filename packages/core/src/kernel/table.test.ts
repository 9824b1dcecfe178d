import fc from "fast-check";
import { expect, test } from "vitest";
import { Kernel } from "./kernel.ts";
import { Positions } from "./tables.ts";

class Named extends Positions {
  name = this.integers();
}

test("a column that a subclass adds closes up with the others, in order", () => {
  const property = fc.property(fc.array(fc.boolean(), { maxLength: 30 }), (keeps) => {
    const table = new Kernel().build((memory) => new Named(memory, keeps.length));
    const rows = [...keeps.keys()];
    table.resize(rows.length);
    for (const column of [table.x, table.y, table.name]) column.set(rows);
    table.closeUp((row) => keeps[row]);
    for (const column of [table.x, table.y, table.name])
      expect([...column.subarray(0, table.count)]).toEqual(rows.filter((row) => keeps[row]));
  });
  fc.assert(property, { seed: 1, numRuns: 100 });
});

test("a kernel finds room for whatever is built in it, and hands it out zeroed", () => {
  const kernel = new Kernel();
  for (const rows of [3, 200_000, 5]) {
    const { x, name } = kernel.build((memory) => new Named(memory, rows));
    expect(x.length).toBeGreaterThanOrEqual(rows);
    expect([x.some(Boolean), name.some(Boolean)]).toEqual([false, false]);
    x.fill(1);
    name.fill(1);
  }
});
