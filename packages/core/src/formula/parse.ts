// Turns a formula's text into a tree. jsep only reads the text: nothing here or later runs it.

import jsep from "jsep";

/** The characters of one formula, its levels of nesting, and the characters of all the formulas of one force. */
export const FORMULA_LIMITS = { characters: 1000, depth: 32, force: 4000 };

const GAP = "a comma or an operator is missing before this";

/** A mistake in a formula, at an offset into its text. `known` lists what `word` could have been. */
export class FormulaError extends Error {
  override name = "FormulaError";
  /** Where the formula is in a force's definition, such as ["let", "weight"]. */
  keys: string[] = [];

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
  gobbleBinaryOp(): string | false;
  gobbleBinaryExpression(): Syntax | false;
  gobbleExpression(): Syntax | false;
  gobbleArguments(closing: number): Syntax[];
  throwError(message: string): never;
}

const { Jsep } = jsep as unknown as { Jsep: new (text: string) => Parser };

/** Other ways to write an operator, each with the one that it means. */
const SPELLINGS: Record<string, string> = { and: "&&", or: "||", "≤": "<=", "≥": ">=", "≠": "!=" };
for (const [spelling, operator] of Object.entries({ ...SPELLINGS, "·": "*", "×": "*" }))
  jsep.addBinaryOp(spelling, jsep.binary_ops[operator]);

/** Characters that are replaced one for one, so that offsets hold. jsep would take ² and ³ for letters. */
const STAND_INS: Record<string, string> = {
  "−": "-",
  "–": "-",
  "÷": "/",
  "⋅": "·",
  "²": "#",
  "³": "@",
};
const RAISED: Record<string, number> = { "#": 2, "@": 3 };

/** Says whether `and`, `or` or `not` is an operator here. It is not if the user has given something that name. */
type IsOperator = (word: string) => boolean;

/** Extends jsep with powers, the word `not`, a limit on nesting, and the offsets of each token. */
class FormulaParser extends Jsep {
  /** Where an argument follows another with no comma between them, which jsep allows. */
  readonly gaps: number[] = [];
  private depth = 0;
  /** Set while reading the operand of `not`, which ends at the next `and` or `or`. */
  private negating = false;
  /** Where each expression starts. */
  private readonly starts = new Map<Syntax | false, number>();

  constructor(
    text: string,
    private readonly isOperator: IsOperator,
  ) {
    super(text);
  }

  override gobbleToken(): Syntax | false {
    this.gobbleSpaces();
    const start = this.index;
    const placed = (token: Syntax | false): Syntax | false =>
      token && Object.assign(token, { start, end: this.index });
    if (this.takes(/^not\b/) && this.isOperator("not")) return placed(this.negation());
    this.index = start;
    if (/[-+!]/.test(this.char)) return placed(this.nested(() => super.gobbleToken()));
    const base = placed(super.gobbleToken());
    return placed(base && this.power(base));
  }

  override gobbleBinaryOp(): string | false {
    const start = this.index;
    const written = super.gobbleBinaryOp();
    const operator = SPELLINGS[written || ""] ?? written;
    const named = /^(and|or)$/.test(written || "") && !this.isOperator(String(written));
    if (!named && !(this.negating && /^(&&|\|\|)$/.test(operator))) return operator;
    this.index = start;
    return false;
  }

  override gobbleExpression(): Syntax | false {
    const start = this.index;
    const syntax = this.within(false, () => super.gobbleExpression());
    this.starts.set(syntax, start);
    return syntax;
  }

  override gobbleArguments(closing: number): Syntax[] {
    const all = super.gobbleArguments(closing);
    for (const start of all.slice(1).map((argument) => this.starts.get(argument) ?? 0))
      if (!/,\s*$/.test(this.expr.slice(0, start))) this.gaps.push(start);
    return all;
  }

  override throwError(message: string): never {
    const plain = message
      .replace(/^Variable names.*/, "A * is missing after a number")
      .replace("missing unaryOp argument", "Expected a value")
      .replace("Expected comma", GAP)
      .replace('Unexpected "="', "To compare two numbers, write ==")
      .replace(/"[#@]"/, "power")
      .trim();
    throw new FormulaError(
      `${plain === "Unexpected" ? "expected a name" : plain[0].toLowerCase() + plain.slice(1)}.`,
      this.index,
    );
  }

  /** As in Python, `not a < b` is not (a < b). As in C, `!a < b` is (!a) < b. */
  private negation(): Syntax {
    const argument = this.within(true, () => this.gobbleBinaryExpression());
    return {
      type: "UnaryExpression",
      operator: "!",
      argument: argument || this.throwError("Expected a value"),
    };
  }

  /** A power binds more tightly than a sign before it, so -x^2 is −(x²). And 2^3^2 is 2^9. */
  private power(left: Syntax): Syntax {
    this.gobbleSpaces();
    const sign = this.takes(/^(\^|\*{2}|[#@])/);
    if (!sign) return left;
    const right =
      sign in RAISED
        ? { type: "Literal", value: RAISED[sign] }
        : this.nested(() => this.gobbleToken());
    return {
      type: "BinaryExpression",
      operator: "^",
      left,
      right: right || this.throwError("Expected a value"),
    };
  }

  /** Steps over what a pattern matches here, and returns that. */
  private takes(pattern: RegExp): string {
    const [found = ""] = pattern.exec(this.expr.slice(this.index)) ?? [];
    this.index += found.length;
    return found;
  }

  private within(negating: boolean, read: () => Syntax | false): Syntax | false {
    const before = this.negating;
    this.negating = negating;
    const syntax = this.nested(read);
    this.negating = before;
    return syntax;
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
}

function read(text: string, isOperator: IsOperator): { syntax: Syntax; gaps: number[] } {
  const { characters } = FORMULA_LIMITS;
  if (text.length > characters)
    throw new FormulaError(
      `this is longer than the limit of ${characters} characters. Name parts of it under let.`,
      characters,
    );
  // jsep would take some of these for letters, and pass over a semicolon or a stray comma.
  const stray = /[^\w\s.,()?:<>=!&|*/+%^−–×·⋅÷²³π≤≥≠-]|(?<=^\s*|\(\s*),|,(?=\s*($|\)))/.exec(text);
  if (stray?.[0] === "√") throw new FormulaError("for a square root, write sqrt(x).", stray.index);
  if (stray)
    throw new FormulaError(
      `${JSON.stringify(String.fromCodePoint(text.codePointAt(stray.index) ?? 0))} cannot stand here.`,
      stray.index,
    );
  const bar = /(?<=^\s*|[-+*/(,×·−]\s*)\|/.exec(text);
  if (bar)
    throw new FormulaError(
      "for |x|, write abs(x) of a number or length(x) of a vector.",
      bar.index,
    );
  // jsep reads "?.5" as JavaScript's optional chaining.
  const chained = text.indexOf("?.");
  if (chained >= 0) throw new FormulaError('write a space between "?" and ".".', chained);
  const plain = text.replace(/\s/g, " ").replace(/[^ -~]/g, (sign) => STAND_INS[sign] ?? sign);
  const parser = new FormulaParser(plain, isOperator);
  return { syntax: parser.parse(), gaps: parser.gaps.sort((a, b) => a - b) };
}

/** The offsets at which a formula lacks a comma between two arguments, if no word is an operator. */
export function gapsIn(text: string): number[] {
  return read(text, () => false).gaps;
}

/**
 * `isName` says whether a word is one of the user's names, in which case `not` is no operator. `and` and `or` need no
 * such test, since between two values they can only be operators.
 */
export function parse(text: string, isName: (word: string) => boolean): Syntax {
  const { syntax, gaps } = read(text, (word) => word !== "not" || !isName(word));
  if (gaps.length > 0) throw new FormulaError(`${GAP}.`, gaps[0]);
  return syntax;
}
