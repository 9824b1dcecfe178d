// Parses YAML or JSON into a `Source`, which remembers the line of each key for the sake of errors.

import stripJsonComments from "strip-json-comments";
import {
  CST,
  type Document,
  isAlias,
  isMap,
  isScalar,
  isSeq,
  Lexer,
  LineCounter,
  parseDocument,
  type Scalar,
} from "yaml";
import { InputError } from "../errors/errors.ts";
import { printable } from "../errors/suggest.ts";
import { LIMITS } from "./limits.ts";
import type { KeyPath, Problem, Section, Source } from "./source.ts";
import { syntaxMistake } from "./syntax.ts";

/**
 * Aliases of aliases grow exponentially (the "billion laughs" attack), so the values that they expand to are limited.
 */
const MAX_VALUES = 50_000;

function checkBrackets(text: string, name: string): void {
  let depth = 0;
  for (const token of new Lexer().lex(text)) {
    if (token === "]" || token === "}") depth--;
    if ((token === "[" || token === "{") && ++depth > LIMITS.nesting) {
      throw new InputError(`${name} is nested deeper than the limit of ${LIMITS.nesting} levels.`);
    }
  }
}

/**
 * Refuses a value that starts with `!`. YAML would read the formula `! (speed > 1)` as a tag and the text `(speed >
 * 1)`, and so lose the negation. Standard tags such as `!!str` are allowed.
 */
function checkTags(text: string, name: string): void {
  let [line, previous] = [1, ""];
  for (const token of new Lexer().lex(text)) {
    if (
      token.startsWith("!") &&
      previous !== CST.SCALAR &&
      !/^!!(str|int|float|bool|null|map|seq)$/.test(token)
    )
      throw new InputError(
        `${name}:${line}: YAML takes a ! at the start of a value for a tag, and would drop it. If this is a formula, put it in quotes.`,
      );
    line += token.split("\n").length - 1;
    previous = token;
  }
}

/**
 * Turns an offset into a scalar's value into an offset into the file. Quoting, folding and indenting change only the
 * white space and add characters around the value, so the visible characters can be matched one by one.
 */
function offsetInFile(text: string, { value, range, type }: Scalar, offset: number): number {
  const [start, end] = range ?? [0, 0];
  let at = type?.startsWith("BLOCK") ? text.indexOf("\n", start) : start + Number(type !== "PLAIN");
  for (const character of String(value).slice(0, offset).replace(/\s/g, ""))
    at = Math.max(at, text.indexOf(character, at) + 1);
  const gap = /\S/.test(String(value).slice(offset)) ? text.slice(at, end).search(/\S/) : 0;
  return Math.min(end, at + Math.max(0, gap));
}

function toSource(document: Document, text: string, counter: LineCounter, name: string): Source {
  const scalars = new Map<string, Scalar>();
  const lines = new Map<string, number>();
  const problems: Problem[] = [];
  const aliases = new Map<unknown, unknown>();
  let values = 0;

  const note = (node: unknown, path: KeyPath): void => {
    const start = (node as { range?: number[] } | null)?.range?.[0];
    if (start !== undefined) lines.set(path.join("."), counter.linePos(start).line);
  };
  const convert = (node: unknown, path: KeyPath, depth: number): unknown => {
    if (aliases.size > LIMITS.aliases || ++values > MAX_VALUES) {
      throw new InputError(
        `${name} repeats too much through aliases (the limit is ${LIMITS.aliases}).`,
      );
    }
    if (depth > LIMITS.nesting) {
      throw new InputError(`${name} is nested deeper than the limit of ${LIMITS.nesting} levels.`);
    }
    if (isAlias(node)) {
      if (!aliases.has(node)) aliases.set(node, node.resolve(document));
      if (!aliases.get(node))
        problems.push({ path, message: `no anchor is named &${node.source}.` });
      return convert(aliases.get(node), path, depth + 1);
    }
    if (isSeq(node)) {
      return node.items.map((item, index) => {
        note(item, [...path, index]);
        return convert(item, [...path, index], depth + 1);
      });
    }
    if (isMap(node)) {
      const section: Section = {};
      const inherited: Section = {};
      for (const pair of node.items) {
        const key = (isScalar(pair.key) ? (pair.key.source ?? "") : String(pair.key)).trim();
        if (key === "<<") {
          Object.assign(inherited, ...[convert(pair.value, path, depth + 1)].flat().reverse());
          continue;
        }
        const at = [...path, key];
        note(pair.key, at);
        if (key.split(".").includes("__proto__"))
          problems.push({ path: at, message: "unknown key." });
        else if (Object.hasOwn(section, key)) problems.push({ path: at, message: "given twice." });
        else section[key] = convert(pair.value, at, depth + 1);
      }
      return { ...inherited, ...section };
    }
    // A value left out is not the same as `null`, which some keys accept.
    if (!isScalar(node) || node.source === "") return "";
    if (String(node.value).includes("\uFFFD")) {
      problems.push({ path, message: "holds bytes that are not UTF-8. Save the file as UTF-8." });
    }
    scalars.set(path.join("."), node);
    return node.value;
  };
  const locate: Source["locate"] = (path, offset) => {
    const scalar = scalars.get(path);
    return scalar && counter.linePos(offsetInFile(text, scalar, offset));
  };
  return { name, data: convert(document.contents, [], 0), lines, locate, problems };
}

/** Parses YAML or JSON. JSON may have comments and trailing commas. */
export function parseSource(text: string, name: string): Source {
  if (/^```/m.test(text))
    throw new InputError(`${name} holds a Markdown code fence. Delete its \`\`\` lines.`);
  const plain = /^\s*[{/]/.test(text) ? stripJsonComments(text) : text;
  checkBrackets(plain, name);
  checkTags(plain, name);
  const lineCounter = new LineCounter();
  const document = parseDocument(plain, { lineCounter, prettyErrors: false, uniqueKeys: false });
  const tabbed = plain.split("\n").findIndex((line) => /^ *\t\s*[^\s#]/.test(line));
  // A tab upsets the lines after it too, so the parser's own errors would mislead.
  if (document.errors.length > 0 && tabbed >= 0 && !/^\s*[{[]/.test(plain))
    throw new InputError(
      `${name}:${tabbed + 1}: This line is indented with a tab. YAML needs spaces.`,
    );
  // One slip upsets the lines after it, so only the first error is given.
  const [error] = [...document.errors, ...document.warnings];
  if (error) {
    const { line, cause } = syntaxMistake(error, plain, lineCounter);
    throw new InputError(`${name}:${line}: ${printable(cause)}.`);
  }
  return toSource(document, plain, lineCounter, name);
}
