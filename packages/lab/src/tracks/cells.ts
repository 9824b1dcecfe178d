// The numbers and times in the cells of a table.

import { InputError } from "../errors/errors.ts";
import { quoted } from "../errors/suggest.ts";

const MISSING = /^(|[-+]?nan|n\/?a|#n\/a|<na>|null|none|[-+]?inf(inity)?|-|\?)$/i;
const DECIMAL = /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i;
const DAY = /^(\d{4}|\d\d?)([-/.])(\d\d?)\2(\d{4}|\d\d?)(?:[T ]+|$)/;
const MONTHS = "jan feb mar apr may jun jul aug sep oct nov dec".split(" ");
const NAMED_MONTH = /^(\d\d?)[- ]([a-z]{3})[a-z]*[- ](\d{4})/i;
const YEAR_LAST = /\b(\d\d?)[-/](\d\d?)[-/]\d{4}\b/g;
/** How pandas and spreadsheets write a span of time, as in "0 days 00:01:02.5" and "01:02.5". */
const SPAN = /^(?:(\d+) days?,? (\d+):)?(\d+):(\d\d(?:[.,]\d+)?)$/;
const HOUR = /^(\d+):(\d\d)(?::(\d\d(?:[.,]\d+)?))? ?([AP]M)? ?(?:Z|UTC|([-+])(\d\d):?(\d\d)?)?$/i;

/** Reads the numbers of one file, which has either decimal points or decimal commas. */
export class NumberReader {
  /** The first cell that had a decimal point, and the first that had a decimal comma. */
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

/** Whether a cell says that its value is missing. */
export function isMissing(cell: string): boolean {
  return MISSING.test(cell);
}

export function hasDate(cell: string): boolean {
  return DAY.test(cell) || NAMED_MONTH.test(cell);
}

/** Reads the dates and times of one file. */
export class DateReader {
  private dayFirst?: boolean;

  constructor(private readonly text: string) {}

  /** A date such as 03/04/2024 is read only if another in the file, such as 13/04/2024, shows the order. */
  private isDayFirst(cell: string): boolean {
    if (this.dayFirst !== undefined) return this.dayFirst;
    for (const [, first, second] of this.text.matchAll(YEAR_LAST))
      if (Math.max(Number(first), Number(second)) > 12) {
        this.dayFirst = Number(first) > 12;
        return this.dayFirst;
      }
    throw unreadable(cell, ", since its day and its month could be either way round");
  }

  /** The start of a day, in seconds since 1970. */
  private startOf([cell, first, mark, second, third]: RegExpExecArray): number {
    if (first.length < 4 && third.length < 4)
      throw unreadable(cell, ", since its year, its month and its day could be in any order");
    const [year, month, day] = (
      first.length === 4
        ? [first, second, third]
        : mark === "." || this.isDayFirst(cell)
          ? [third, second, first]
          : [third, first, second]
    ).map(Number);
    const start = Date.UTC(year, month - 1, day);
    if (new Date(start).getUTCMonth() !== month - 1)
      throw unreadable(cell, ", since there is no such day");
    return start / 1000;
  }

  /** A date, a time of day or both, as seconds. With no time zone it is taken as UTC. */
  secondsIn(cell: string): number {
    const number = (digits = "0"): number => Number(digits.replace(",", "."));
    const span = /day|[.,]/.test(cell) && SPAN.exec(cell);
    if (span)
      return (
        60 * (60 * (24 * number(span[1]) + number(span[2])) + number(span[3])) + number(span[4])
      );
    const text = cell.replace(NAMED_MONTH, (all, date, name, year) => {
      const month = MONTHS.indexOf(name.toLowerCase()) + 1;
      return month > 0 ? `${year}-${month}-${date}` : all;
    });
    const day = DAY.exec(text);
    const rest = text.slice(day?.[0].length ?? 0);
    const hour = HOUR.exec(day && rest === "" ? "0:00" : rest);
    if (!hour) throw unreadable(cell);
    const [, hours, minutes, seconds, half, sign, zoneHours, zoneMinutes] = hour;
    const of24 = half ? (number(hours) % 12) + (/p/i.test(half) ? 12 : 0) : number(hours);
    const zone = (sign === "-" ? -1 : 1) * (60 * number(zoneHours) + number(zoneMinutes));
    return (
      (day ? this.startOf(day) : 0) + 60 * (60 * of24 + number(minutes) - zone) + number(seconds)
    );
  }
}

function unreadable(cell: string, why = ""): InputError {
  return new InputError(
    `the time ${quoted(cell.trim())} cannot be read${why}. Write seconds, or a date and time such as 2024-03-31 14:05:09.5`,
  );
}
