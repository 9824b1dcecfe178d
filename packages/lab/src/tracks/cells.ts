// The numbers and times in the cells of a table.

import { InputError } from "../errors.ts";
import { quoted } from "../input/suggest.ts";

const MISSING = /^(|[-+]?nan|n\/?a|#n\/a|<na>|null|none|[-+]?inf(inity)?|-|\?)$/i;
const DECIMAL = /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i;
const DAY = /^(?:(\d{4})[-/](\d\d?)[-/](\d\d?)|(\d\d?)\.(\d\d?)\.(\d{4}))(?:[T ]+|$)/;
const HOUR = /^(\d+):(\d\d)(?::(\d\d(?:[.,]\d+)?))? ?([AP]M)? ?(?:Z|UTC|([-+])(\d\d):?(\d\d)?)?$/i;

/** Reads the numbers of one file, which has either decimal points or decimal commas. */
export class Numbers {
  /** The first number that had each. */
  private readonly marked: { point?: string; comma?: string } = {};

  get commas(): boolean {
    return this.marked.comma !== undefined;
  }

  /** NaN for a missing value, and undefined for a cell that holds no number. */
  tryRead(cell: string): number | undefined {
    const { marked } = this;
    const plain = DECIMAL.test(cell);
    const text = plain ? cell : cell.trim().replace("\u2212", "-").replace(",", ".");
    if (!plain && !DECIMAL.test(text)) return MISSING.test(text) ? Number.NaN : undefined;
    if (cell.includes(",")) marked.comma ??= cell;
    else if (!marked.point && cell.includes(".")) marked.point = cell;
    if (marked.comma && marked.point)
      throw new InputError(
        `it has both ${quoted(marked.point)} and ${quoted(marked.comma)}, so one mark may separate thousands. Save it with one decimal mark and no such separators`,
      );
    return Number(text);
  }

  read(cell: string, column: string): number {
    const value = this.tryRead(cell);
    if (value !== undefined) return value;
    throw new InputError(`the column ${quoted(column)} has ${quoted(cell)}, which is no number`);
  }
}

/** A date, a time of day or both, as seconds. With no time zone it is taken as UTC. */
export function secondsIn(cell: string): number {
  const text = cell.trim();
  const day = DAY.exec(text);
  const rest = text.slice(day?.[0].length ?? 0);
  const hour = HOUR.exec(day && rest === "" ? "0:00" : rest);
  if (!hour)
    throw new InputError(
      `the time ${quoted(cell)} cannot be read${/^\d+\/\d+\//.test(text) ? ", since its day and its month could be either way round" : ""}. Write seconds, or a date and time such as 2024-03-31 14:05:09.5`,
    );
  const [, hours, minutes, seconds = "0", half, sign, zoneHours = "0", zoneMinutes = "0"] = hour;
  const [year, month, date] = (
    day?.[1] ? day.slice(1, 4) : (day?.slice(4).reverse() ?? [1970, 1, 1])
  ).map(Number);
  const of24 = half ? (Number(hours) % 12) + (/p/i.test(half) ? 12 : 0) : Number(hours);
  const zone = (sign === "-" ? -1 : 1) * (60 * Number(zoneHours) + Number(zoneMinutes));
  return (
    Date.UTC(year, month - 1, date, of24, Number(minutes) - zone) / 1000 +
    Number(seconds.replace(",", "."))
  );
}
