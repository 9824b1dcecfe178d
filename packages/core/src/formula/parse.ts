// Turns a formula's text into a tree. jsep only reads the text: nothing here or later runs it.

import jsep from "jsep";

export const FORMULA_LIMITS = { characters: 1000, depth: 32 };

const GAP = "a comma or an operator is missing before this";

/** A mistake in a formula, at an offset into its text. `known` lists what `word` could have been. */
export class FormulaError extends Error {
  override name = "FormulaError";

  constructor(
    message: string,
    readonly offset: number,
    readonly misspelt?: { word: string; known: string[] },
  ) {
    super(message);
  }
}

/** jsep's node. Each token also knows where it starts and ends. */
export type Syntax = jsep.Expression & { start?: number; end?: number };

/** jsep's own class, which its typings leave out. */
interface Parser {
  index: number;
  readonly char: string;
  readonly expr: string;
  parse(): Syntax;
  gobbleSpaces(): void;
  gobbleToken(): Syntax | false;
  gobbleExpression(): Syntax | false;
  gobbleArguments(closing: number): Syntax[];
  throwError(message: string): never;
}

const { Jsep } = jsep as unknown as { Jsep: new (text: string) => Parser };

class PlacingParser extends Jsep {
  /** Where an argument follows another with no comma between them, which jsep allows. */
  readonly gaps: number[] = [];
  private depth = 0;
  /** Where each expression starts. */
  private readonly starts = new Map<Syntax | false, number>();

  override gobbleToken(): Syntax | false {
    this.gobbleSpaces();
    const start = this.index;
    const token = /[-+!]/.test(this.char)
      ? this.nested(() => super.gobbleToken())
      : super.gobbleToken();
    return token && Object.assign(token, { start, end: this.index });
  }

  override gobbleExpression(): Syntax | false {
    const start = this.index;
    const syntax = this.nested(() => super.gobbleExpression());
    this.starts.set(syntax, start);
    return syntax;
  }

  override gobbleArguments(closing: number): Syntax[] {
    const all = super.gobbleArguments(closing);
    for (const start of all.slice(1).map((argument) => this.starts.get(argument) ?? 0))
      if (!/,\s*$/.test(this.expr.slice(0, start))) this.gaps.push(start);
    return all;
  }

  private nested(read: () => Syntax | false): Syntax | false {
    if (this.depth++ > FORMULA_LIMITS.depth)
      throw new FormulaError(
        `this is nested deeper than the limit of ${FORMULA_LIMITS.depth} levels.`,
        this.index,
      );
    const syntax = read();
    this.depth--;
    return syntax;
  }

  override throwError(message: string): never {
    const plain = message
      .replace(/^Variable names.*/, "A * is missing after a number")
      .replace("missing unaryOp argument", "Expected a value")
      .replace("Expected comma", GAP)
      .trim();
    throw new FormulaError(
      `${plain === "Unexpected" ? "expected a name" : plain[0].toLowerCase() + plain.slice(1)}.`,
      this.index,
    );
  }
}

function read(text: string): { syntax: Syntax; gaps: number[] } {
  const { characters } = FORMULA_LIMITS;
  if (text.length > characters)
    throw new FormulaError(
      `this is longer than the limit of ${characters} characters.`,
      characters,
    );
  // jsep would take some of these for letters, and pass over a semicolon or a stray comma.
  const stray = /[^\w\s.,()?:<>=!&|*/+%^-]|(?<=^\s*|\(\s*),|,(?=\s*($|\)))/.exec(text);
  if (stray)
    throw new FormulaError(
      `${JSON.stringify(String.fromCodePoint(text.codePointAt(stray.index) ?? 0))} cannot stand here.`,
      stray.index,
    );
  // jsep reads "?.5" as JavaScript's optional chaining.
  const chained = text.indexOf("?.");
  if (chained >= 0) throw new FormulaError('write a space between "?" and ".".', chained);
  const parser = new PlacingParser(text.replace(/\s/g, " "));
  return { syntax: parser.parse(), gaps: parser.gaps.sort((a, b) => a - b) };
}

/** The offsets at which a formula lacks a comma between two arguments. */
export function gapsIn(text: string): number[] {
  return read(text).gaps;
}

export function parse(text: string): Syntax {
  const { syntax, gaps } = read(text);
  if (gaps.length > 0) throw new FormulaError(`${GAP}.`, gaps[0]);
  return syntax;
}
