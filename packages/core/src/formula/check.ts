// The type checker of formulas. It turns a syntax tree into terms, allows only known names, operators and functions,
// and works out whether each term is a number or a vector.

import type jsep from "jsep";
import { adviceFor, insteadOf } from "./advice.ts";
import { DRAWS, FOLDS, type Formula, LARGEST_RESULT, type Term } from "./formula.ts";
import { FUNCTIONS } from "./functions.ts";
import { type Form, type Kind, OPERATORS, wholePower } from "./operations.ts";
import { FormulaError, parse, type Syntax } from "./parse.ts";

/** The names that a formula may read, each with its kind or the term that it stands for. A sense's parts have a dot. */
export type Vocabulary = ReadonlyMap<string, Kind | Term>;

/**
 * What the checker needs for a formula that is worked out for each boid, which may also fold and draw random numbers.
 */
export interface BoidTerms {
  /** The senses that the formula can fold over. */
  senses: string[];
  /** Where the formula is written, which gives it other random numbers than any other formula gets. */
  place: string;
  /** Set if the formula may read `other` outside a fold of its own, as a `let` part or a sense's `by` may. */
  paired?: boolean;
}

/** A power up to this is worked out by multiplying. */
const LARGEST_WHOLE_POWER = 8;

function startOf(node: Syntax): number {
  return node.start ?? startOf((node.left ?? node.test) as Syntax);
}

function endOf(node: Syntax): number {
  return node.end ?? endOf((node.right ?? node.alternate) as Syntax);
}

/** The name that a node is, if it is one. jsep gives the names this, true, false and null nodes of their own. */
function nameOf(node: Syntax): unknown {
  if (node.type === "ThisExpression") return "this";
  return node.type === "Literal" && typeof node.value !== "number" ? node.raw : node.name;
}

function isComparison({ operator }: Syntax): boolean {
  return /^([<>]=?|[=!]=)$/.test(String(operator));
}

function kindsText(kinds: Kind[]): string {
  return `(${kinds.join(", ")})`;
}

function applied(operation: string, forms: Form[], terms: Term[], offset: number): Term {
  const found = terms.map(({ kind }) => kind);
  const form = forms.find(({ takes }) => takes.join() === found.join());
  if (form) return { kind: form.gives, form, terms, paired: terms.some(({ paired }) => paired) };
  const near = forms.filter(({ takes }) => takes.length === found.length);
  const expected = (near.length > 0 ? near : forms)
    .map(({ takes }) => kindsText(takes))
    .join(" or ");
  const advice = near.length > 0 ? adviceFor(operation, found) : "";
  throw new FormulaError(
    `"${operation}" takes ${expected}, but found ${kindsText(found)}.${advice}`,
    offset,
  );
}

class Checker {
  readonly names = new Map<string, number>();

  private draws = 0;
  /** Whether `other` may be read at this point. */
  private paired: boolean;

  constructor(
    private readonly vocabulary: Vocabulary,
    private readonly boid?: BoidTerms,
  ) {
    this.paired = boid?.paired ?? false;
  }

  termOf(syntax: Syntax): Term {
    const node = syntax as jsep.CoreExpression;
    switch (node.type) {
      case "Literal":
        if (typeof node.value !== "number") return this.named(node.raw, startOf(node));
        if (node.value <= LARGEST_RESULT) return { kind: "number", number: node.value };
        throw new FormulaError(
          `found ${node.raw}; allowed: a number up to ${LARGEST_RESULT}.`,
          startOf(node),
        );
      case "Identifier":
        return this.named(node.name, startOf(node));
      case "MemberExpression":
        return this.member(node);
      case "UnaryExpression":
        return this.operated(node.operator, [node.argument], startOf(node));
      case "BinaryExpression":
        // Only tokens have a `start`, and a bracketed expression is a token. So a left side without one has no
        // brackets.
        if (isComparison(node) && isComparison(node.left) && node.left.start === undefined)
          throw new FormulaError(
            "comparisons cannot be chained. Write a < x && x < b.",
            endOf(node.left),
          );
        return this.operated(node.operator, [node.left, node.right], endOf(node.left));
      case "ConditionalExpression":
        return this.operated("? :", [node.test, node.consequent, node.alternate], endOf(node.test));
      case "CallExpression":
        return this.called(node);
      case "Compound":
      case "SequenceExpression": {
        const [, second] = node.type === "Compound" ? node.body : node.expressions;
        if (!second) throw new FormulaError("the formula is empty.", 0);
        throw new FormulaError(
          "an operator is missing before this. A product needs its *, and a vector is written vec(x, y).",
          startOf(second),
        );
      }
      default:
        return this.named("this", startOf(node));
    }
  }

  private named(name: string, offset: number): Term {
    const known = this.vocabulary.get(name);
    if (known) {
      this.note(name, offset);
      if (typeof known === "string") return { kind: known, name };
      if (!known.paired || this.paired) return known;
      const what = name.startsWith("other.") ? "describes one target" : "reads other";
      throw new FormulaError(
        `"${name}" ${what}, so it has to stand inside a fold, such as mean(neighbours, ${name}).`,
        offset,
      );
    }
    const all = [...this.vocabulary.keys()];
    const [head] = name.split(".");
    const parts = all.filter((one) => one.startsWith(`${head}.`));
    if (parts.length > 0 && head === name)
      throw new FormulaError(`"${name}" needs one of its parts: ${parts.join(", ")}.`, offset);
    if (name === "e" && this.boid)
      throw new FormulaError('unknown name "e". For e^x, write exp(x).', offset);
    if (name === "pi" || name === "π") return { kind: "number", number: Math.PI };
    const owned = all.filter((one) => one.endsWith(`.${name}`));
    if (owned.length > 0)
      throw new FormulaError(
        `"${name}" cannot stand alone. Say whose it is: ${owned.join(", ")}.`,
        offset,
      );
    const [, last] = name.split(".");
    if (this.boid?.senses.includes(head) && this.vocabulary.has(`other.${last}`))
      throw new FormulaError(
        `"${name}" has a value for each target, so write a fold, such as mean(${head}, other.${last}).`,
        offset,
      );
    if (this.callable().includes(name))
      throw new FormulaError(`"${name}" is a function, so it needs brackets: ${name}(…).`, offset);
    const misspelt =
      parts.length > 0
        ? { word: name, known: parts }
        : { word: head, known: [...new Set(all.map((one) => one.split(".")[0]))] };
    throw new FormulaError(`unknown name "${misspelt.word}".`, offset, misspelt);
  }

  private note(name: string, offset: number): void {
    this.names.set(name, this.names.get(name) ?? offset);
  }

  private callable(): string[] {
    return [...Object.keys(FUNCTIONS), ...(this.boid ? [...FOLDS, ...Object.keys(DRAWS)] : [])];
  }

  private member(node: jsep.MemberExpression): Term {
    const part = String(node.property.name);
    const { object: whose, property: force } = node.object as Partial<jsep.MemberExpression>;
    const theirs = `${whose?.name}.${force?.name}.${part}`;
    if (this.vocabulary.has(theirs)) return this.named(theirs, startOf(node));
    const owner = nameOf(node.object);
    // The object of a member expression has no offsets of its own, so it takes those of the whole token.
    const object = { start: startOf(node), end: endOf(node), ...node.object };
    const dotted = `${owner}.${part}`;
    if (typeof owner === "string" && (this.vocabulary.has(dotted) || !this.vocabulary.has(owner)))
      return this.named(dotted, object.start);
    if (Object.hasOwn(OPERATORS, `.${part}`))
      return this.operated(`.${part}`, [object], object.start);
    throw new FormulaError(
      `found ".${part}"; a vector has only .x, .y and .z, and its size is length(v).`,
      object.start,
    );
  }

  private operated(operator: string, operands: Syntax[], offset: number): Term {
    if (!Object.hasOwn(OPERATORS, operator)) {
      const advice = insteadOf(operator) ?? `Allowed: ${Object.keys(OPERATORS).join("  ")}`;
      throw new FormulaError(`there is no operator ${operator}. ${advice}`, offset);
    }
    const terms = operands.map((operand) => this.termOf(operand));
    const term = applied(operator, OPERATORS[operator], terms, offset);
    const power = operator === "^" && "number" in terms[1] ? terms[1].number : 0;
    const whole = Number.isInteger(power) && power >= 1 && power <= LARGEST_WHOLE_POWER;
    return whole ? applied(operator, wholePower(power), [terms[0]], offset) : term;
  }

  private folded(fold: (typeof FOLDS)[number], node: jsep.CallExpression, senses: string[]): Term {
    const [over, inner] = node.arguments;
    if (node.arguments.length !== 2)
      throw new FormulaError(
        `"${fold}" takes a sense and a term, as in ${fold}(neighbours, other.distance).`,
        startOf(node),
      );
    const sense = nameOf(over);
    if (typeof sense !== "string" || !senses.includes(sense)) {
      const ofTwo = {
        least: " For the lesser of two numbers, use min.",
        most: " For the greater of two numbers, use max.",
      };
      const advice = fold === "least" || fold === "most" ? ofTwo[fold] : "";
      throw new FormulaError(`"${fold}" needs a sense here.${advice}`, startOf(over), {
        word: String(sense ?? ""),
        known: senses,
      });
    }
    this.note(sense, startOf(over));
    const outside = this.paired;
    this.paired = true;
    const term = this.termOf(inner);
    this.paired = outside;
    if (term.kind === "vector" && (fold === "least" || fold === "most"))
      throw new FormulaError(
        `"${fold}" takes a number, but found a vector.${adviceFor(fold, [term.kind])}`,
        startOf(inner),
      );
    return { kind: term.kind, fold, sense, term };
  }

  private called(node: jsep.CallExpression): Term {
    const { name } = node.callee;
    if (typeof name !== "string")
      throw new FormulaError(
        "only a function can be called. Is a * missing before a bracket?",
        startOf(node),
      );
    const fold = FOLDS.find((one) => one === name);
    const isDraw = Object.hasOwn(DRAWS, name);
    if (fold || isDraw) {
      if (!this.boid)
        throw new FormulaError(
          `"${name}" works only in a force, a cue or a measure. Define a measure with it, and read that here.`,
          startOf(node),
        );
      if (fold) return this.folded(fold, node, this.boid.senses);
      if (node.arguments.length > 0)
        throw new FormulaError(
          `"${name}" takes nothing. To scale it, write 2 * ${name}().`,
          startOf(node),
        );
      const draw = name as keyof typeof DRAWS;
      return { kind: DRAWS[draw], draw, site: `${this.boid.place} ${this.draws++}` };
    }
    const [first] = node.arguments;
    if (/^(min|max)$/.test(name) && first && this.boid?.senses.includes(String(first.name)))
      throw new FormulaError(
        `over a sense, write ${name === "min" ? "least" : "most"} in place of ${name}.`,
        startOf(node),
      );
    if (!Object.hasOwn(FUNCTIONS, name)) {
      const instead =
        insteadOf(name) ?? (this.vocabulary.has(name) && "Is a * missing before the bracket?");
      const misspelt = instead ? undefined : { word: name, known: this.callable() };
      throw new FormulaError(
        `unknown function "${name}".${instead ? ` ${instead}` : ""}`,
        startOf(node),
        misspelt,
      );
    }
    return applied(
      name,
      FUNCTIONS[name],
      node.arguments.map((argument) => this.termOf(argument)),
      startOf(node),
    );
  }
}

/** Parses and checks a formula, or throws a `FormulaError`. `wanted` is the kind of value that it has to give. */
export function checkFormula(
  text: string,
  vocabulary: Vocabulary,
  wanted?: Kind,
  boid?: BoidTerms,
): Formula {
  const checker = new Checker(vocabulary, boid);
  const isName = (word: string): boolean =>
    [...vocabulary.keys()].some((name) => name.split(".")[0] === word);
  const term = checker.termOf(parse(text, isName));
  if (term.kind === (wanted ?? term.kind)) return { term, names: checker.names };
  const advice =
    wanted === "vector"
      ? "Multiply it by a direction, such as unit(neighbours.centre)."
      : "The size of a vector is length(v).";
  throw new FormulaError(`this gives a ${term.kind}, but a ${wanted} is needed. ${advice}`, 0);
}
