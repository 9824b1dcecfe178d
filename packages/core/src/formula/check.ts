// Allows only the names, operators and functions that a formula has, and works out the kind of each term.

import type jsep from "jsep";
import { type Formula, LARGEST_RESULT, type Term } from "./formula.ts";
import { type Form, FUNCTIONS, type Kind, OPERATORS } from "./operations.ts";
import { FormulaError, parse, type Syntax } from "./parse.ts";

/** The names that a formula may read. Those of a sense have a dot, as in `neighbours.centre`. */
export type Vocabulary = ReadonlyMap<string, Kind>;

/** What to write for the operators of other languages. */
const INSTEAD: Record<string, string> = {
  "^": "For a power write x * x, or pow(x, p).",
  "!": "Write x == 0.",
  "&": "Write &&.",
  "|": "Write ||.",
  "===": "Write ==.",
  "!==": "Write !=.",
};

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

function adviceFor(operation: string, found: Kind[]): string {
  if (operation === "*") return " For two vectors, use dot(a, b).";
  if (/^([-+]|\? :)$/.test(operation) && found.includes("vector") && found.at(-1) !== found.at(-2))
    return " A vector is written vec(x, y), and none is vec(0, 0).";
  return found.includes("vector") ? " The size of a vector is length(v)." : "";
}

function applied(operation: string, forms: Form[], terms: Term[], offset: number): Term {
  const found = terms.map(({ kind }) => kind);
  const form = forms.find(({ takes }) => takes.join() === found.join());
  if (form) return { kind: form.gives, form, terms };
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

  constructor(private readonly vocabulary: Vocabulary) {}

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
        // Only a token has a start, so such a left side stands in no brackets.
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
          "an operator is missing before this. A vector is written vec(x, y).",
          startOf(second),
        );
      }
      default:
        return this.named("this", startOf(node));
    }
  }

  private named(name: string, offset: number): Term {
    const kind = this.vocabulary.get(name);
    if (kind) {
      this.names.set(name, this.names.get(name) ?? offset);
      return { kind, name };
    }
    const all = [...this.vocabulary.keys()];
    const [head] = name.split(".");
    const parts = all.filter((known) => known.startsWith(`${head}.`));
    if (parts.length > 0 && head === name)
      throw new FormulaError(`"${name}" needs one of its parts: ${parts.join(", ")}.`, offset);
    if (name === "pi") return { kind: "number", number: Math.PI };
    const owned = all.filter((known) => known.endsWith(`.${name}`));
    if (owned.length > 0)
      throw new FormulaError(`"${name}" has to say whose it is: ${owned.join(", ")}.`, offset);
    if (Object.hasOwn(FUNCTIONS, name))
      throw new FormulaError(`"${name}" is a function, so it needs brackets: ${name}(…).`, offset);
    const misspelt =
      parts.length > 0
        ? { word: name, known: parts }
        : { word: head, known: [...new Set(all.map((known) => known.split(".")[0]))] };
    throw new FormulaError(`unknown name "${misspelt.word}".`, offset, misspelt);
  }

  private member(node: jsep.MemberExpression): Term {
    const [owner, part] = [nameOf(node.object), String(node.property.name)];
    // Only the whole token knows its place.
    const object = { start: startOf(node), end: endOf(node), ...node.object };
    if (typeof owner === "string" && !this.vocabulary.has(owner))
      return this.named(`${owner}.${part}`, object.start);
    if (part === "x" || part === "y") return this.operated(`.${part}`, [object], object.start);
    throw new FormulaError(
      `found ".${part}"; a vector has only .x and .y, and its size is length(v).`,
      object.start,
    );
  }

  private operated(operator: string, operands: Syntax[], offset: number): Term {
    if (!Object.hasOwn(OPERATORS, operator)) {
      const advice =
        INSTEAD[operator.replace(/^\*{2}$/, "^")] ??
        `Allowed: ${Object.keys(OPERATORS).join("  ")}`;
      throw new FormulaError(`there is no operator ${operator}. ${advice}`, offset);
    }
    return applied(
      operator,
      OPERATORS[operator],
      operands.map((operand) => this.termOf(operand)),
      offset,
    );
  }

  private called(node: jsep.CallExpression): Term {
    const { name } = node.callee;
    if (typeof name !== "string")
      throw new FormulaError(
        "only a function can be called. Is a * missing before a bracket?",
        startOf(node),
      );
    if (!Object.hasOwn(FUNCTIONS, name))
      throw new FormulaError(`unknown function "${name}".`, startOf(node), {
        word: name,
        known: Object.keys(FUNCTIONS),
      });
    return applied(
      name,
      FUNCTIONS[name],
      node.arguments.map((argument) => this.termOf(argument)),
      startOf(node),
    );
  }
}

/** Reads a formula that has to give one kind of value, or throws a `FormulaError`. */
export function checkFormula(text: string, vocabulary: Vocabulary, wanted: Kind): Formula {
  const checker = new Checker(vocabulary);
  const term = checker.termOf(parse(text));
  if (term.kind === wanted) return { term, names: checker.names };
  const advice =
    wanted === "vector"
      ? "Multiply it by a direction, such as unit(neighbours.centre)."
      : "The size of a vector is length(v).";
  throw new FormulaError(`this gives a ${term.kind}, but a ${wanted} is needed. ${advice}`, 0);
}
