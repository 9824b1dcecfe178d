// Which names a boid's formula can read, and the term that each stands for. The user's own names shadow built-in
// ones. A term's name says where its value is found: "boid speed", "gene gain", "other offset", "part near centre"
// and "push near" (from the summary of the sense `near`), "memory panic fear" (the boid's own memory) or "theirs
// panic fear" (the target's).

import { type Bounds, boundsOfTerm, UNLIMITED } from "../formula/bounds.ts";
import { checkFormula } from "../formula/check.ts";
import { type Fold, type Formula, type Term, termsIn } from "../formula/formula.ts";
import type { Kind } from "../formula/operations.ts";
import { OPERATORS } from "../formula/operations.ts";
import { FormulaError } from "../formula/parse.ts";
import { MIN_DISTANCE } from "../kernel/constants.ts";
import type { Dimensions } from "../math/axes.ts";
import {
  type Definitions,
  type ForceDefinition,
  SENSED,
  type SenseDefinition,
} from "../scenario/scenario.ts";
import { BOID_WORDS, OTHER_WORDS, SENSE_WORDS } from "./vocabulary.ts";

type Entries = [name: string, term: Term][];

const OTHER: Entries = Object.entries(OTHER_WORDS).map(([word, { kind }]) => [
  `other.${word}`,
  { kind, name: `other ${word}`, paired: true },
]);

function ofTarget(text: string): Term {
  return checkFormula(text, new Map(OTHER), undefined, { senses: [], place: "", paired: true })
    .term;
}

function foldOf(sense: string, fold: Fold["fold"], term: Term): Term {
  return { kind: term.kind, fold, sense, term };
}

const DISTANCE = ofTarget("other.distance");
const FALLING_PUSHES = {
  unit: `-other.offset / max(other.distance, ${MIN_DISTANCE})`,
  inverse: `-other.offset / max(other.distance, ${MIN_DISTANCE})^2`,
};

/**
 * The parts of a sense, such as `near.centre`. A sense of all the points in its range reads them from a summary. For
 * a sense of obstacles or edges, or one that keeps only some targets, they are folds.
 */
function partsOf(
  sense: string,
  { of, falloff = "none", keep }: Omit<SenseDefinition, "range">,
): Entries {
  const summarised = keep === undefined && of !== "obstacles" && of !== "edges";
  return Object.entries(SENSE_WORDS).map(([part, { kind, fold: folding }]) => {
    const [fold, text] = folding;
    const falling = part === "push" && falloff !== "none" && FALLING_PUSHES[falloff];
    const name = falling ? `push ${sense}` : `part ${sense} ${part}`;
    return [
      `${sense}.${part}`,
      summarised ? { kind, name } : foldOf(sense, fold, ofTarget(falling || text)),
    ];
  });
}

/** The internal name of the sense `ahead`. The user's names cannot have a space, so none can shadow it. */
export const AHEAD = "line ahead";

const NORMAL: Term = { kind: "vector", name: "other normal", paired: true };

const BUILT_IN: Entries = [
  ...Object.entries(BOID_WORDS).map(([word, { kind }]): Entries[0] => [
    word,
    { kind, name: `boid ${word}` },
  ]),
  ...SENSED.flatMap((of) => partsOf(of, { of })),
  ["ahead.count", foldOf(AHEAD, "most", ofTarget("1"))],
  ["ahead.distance", foldOf(AHEAD, "least", DISTANCE)],
  ["ahead.normal", foldOf(AHEAD, "nearest", NORMAL)],
  ...OTHER,
];

class Scope {
  private readonly names = new Map<string, Term>(BUILT_IN);
  private senses: string[] = [...SENSED];

  /** `place` says where the formulas are written, which gives them random numbers of their own. */
  constructor(private readonly place: string) {}

  /** Adds a name, which shadows any built-in one. A sense has no value itself, so its entries are its parts. */
  add(name: string, entries: Entries, isSense = false): void {
    for (const known of this.names.keys())
      if (known.split(".")[0] === name) this.names.delete(known);
    this.senses = [...this.senses.filter((sense) => sense !== name), ...(isSense ? [name] : [])];
    for (const [key, term] of entries) this.names.set(key, term);
  }

  /** Adds names with a dot, unless the word before the dot is among `hidden`. */
  addParts(entries: Entries, hidden: string[] = []): void {
    for (const [key, term] of entries)
      if (!hidden.includes(key.split(".")[0])) this.names.set(key, term);
  }

  check(keys: string[], text: string, kind?: Kind, paired = false): Formula {
    const place = [this.place, ...keys].join(" ");
    try {
      return checkFormula(text, this.names, kind, { senses: this.senses, place, paired });
    } catch (error) {
      if (error instanceof FormulaError) error.keys = keys;
      throw error;
    }
  }
}

/** The scope of a memory's start, which can read a force's genes and senses. */
function startingScope(force: string, { genes = {}, senses = {} }: ForceDefinition): Scope {
  const scope = new Scope(`forces ${force}`);
  for (const gene of Object.keys(genes))
    scope.add(gene, [[gene, { kind: "number", name: `gene ${gene}` }]]);
  // A sense's range is a setting, which is read like a gene because a force is handed both together.
  for (const [name, sense] of Object.entries(senses))
    scope.add(
      name,
      [...partsOf(name, sense), [`${name}.range`, { kind: "number", name: `gene ${name}` }]],
      true,
    );
  return scope;
}

function startsOf(force: string, definition: ForceDefinition): [string, Formula][] {
  const memories = Object.entries(definition.memory ?? {});
  const scope = memories.length > 0 ? startingScope(force, definition) : undefined;
  return memories.flatMap(([name, { start }]) =>
    scope ? [[name, scope.check(["memory", name, "start"], start)]] : [],
  );
}

/**
 * Every memory of every force, by names such as `panic.fear` and `other.panic.fear`. Each has the kind of its start.
 */
function memoriesIn({ forces }: Definitions): Entries {
  return Object.entries(forces).flatMap(([force, definition]) => {
    try {
      return startsOf(force, definition).flatMap(
        ([name, { term }]): Entries => [
          [`${force}.${name}`, { kind: term.kind, name: `memory ${force} ${name}` }],
          [
            `other.${force}.${name}`,
            { kind: term.kind, name: `theirs ${force} ${name}`, paired: true },
          ],
        ],
      );
    } catch (error) {
      // The mistake is reported when that force is checked.
      if (error instanceof FormulaError) return [];
      throw error;
    }
  });
}

function mistakeAt(keys: string[], message: string): FormulaError {
  return Object.assign(new FormulaError(message, 0), { keys });
}

/**
 * Whether a term is the distance, or the distance times a factor of at least 1. A scan that ranks by such a term can
 * stop at the targets nearby.
 */
function isAtLeastDistance(term: Term): boolean {
  if ("name" in term) return term.name === "other distance";
  if (!("form" in term) || !OPERATORS["*"].includes(term.form)) return false;
  const leastOf = (factor: Term): number => boundsOfTerm(factor, () => UNLIMITED, 3)[0];
  return term.terms.some((one, i) => isAtLeastDistance(one) && leastOf(term.terms[1 - i]) >= 1);
}

/** The formulas of one force, once they have passed the checks. */
export interface ForceFormulas {
  force: Formula;
  memory: { name: string; start: Formula; next: Formula }[];
  parts: [name: string, formula: Formula][];
  /**
   * For each sense that keeps only some of its targets: the formula that ranks them, and whether that is at least
   * their distance. `common` is the formula's text, if it would mean the same in any force.
   */
  keys: { sense: string; by: Formula; nearest: boolean; common?: string }[];
}

export function forceFormulas(define: Definitions, force: string): ForceFormulas {
  const definition = define.forces[force];
  const { genes = {}, senses = {}, memory = {}, let: lets = {} } = definition;
  const starts = startsOf(force, definition);
  const scope = startingScope(force, definition);
  for (const [name, { term }] of starts)
    scope.add(name, [[name, { kind: term.kind, name: `memory ${force} ${name}` }]]);
  const theirs = starts.map(([name, { term }]): Entries[0] => [
    `other.${name}`,
    { kind: term.kind, name: `theirs ${force} ${name}`, paired: true },
  ]);
  scope.addParts(
    [...memoriesIn(define), ...theirs],
    Object.keys({ ...genes, ...senses, ...memory }),
  );
  const parts = Object.entries(lets).map(([name, text]): [string, Formula] => {
    const formula = scope.check(["let", name], text, undefined, true);
    scope.add(name, [[name, formula.term]]);
    return [name, formula];
  });
  const keys = Object.entries(senses).flatMap(([sense, { keep, by: text }]) => {
    if (keep === undefined) return [];
    const at = ["senses", sense, "by"];
    const by =
      text === undefined
        ? { term: DISTANCE, names: new Map() }
        : scope.check(at, text, "number", true);
    const folds = (term: Term): boolean =>
      "fold" in term || ("name" in term && /^(part|push) /.test(term.name));
    if (!by.term.paired || termsIn(by.term).some(folds))
      throw mistakeAt(
        at,
        "this ranks one target at a time, so it has to read other, as in other.distance. It cannot use a fold, or a part of a sense such as neighbours.centre.",
      );
    const own = termsIn(by.term).some(
      (term) => "draw" in term || ("name" in term && !/^(boid|other) /.test(term.name)),
    );
    const common =
      own || [...by.names.keys()].some((name) => name in lets) ? undefined : (text ?? "");
    return { sense, by, nearest: isAtLeastDistance(by.term), common };
  });
  const remembered = starts.map(([name, start]) => {
    const next = scope.check(["memory", name, "next"], memory[name].next);
    if (next.term.kind === start.term.kind) return { name, start, next };
    const zero = next.term.kind === "vector" ? '"vec(0, 0)"' : "0";
    throw mistakeAt(
      ["memory", name, "next"],
      `this gives a ${next.term.kind}, but a ${start.term.kind} is what the memory starts as. For a ${next.term.kind}, write start: ${zero}.`,
    );
  });
  return {
    force: scope.check(["force"], definition.force, "vector"),
    memory: remembered,
    parts,
    keys,
  };
}

/** Checks the formula of a measure or a cue. `place`, such as "cues hurry", gives it random numbers of its own. */
export function measureOrCueFormula(define: Definitions, place: string, text: string): Formula {
  const scope = new Scope(place);
  scope.addParts(memoriesIn(define));
  return scope.check([], text, "number");
}

/** The least and the most that a measure's formula can give. */
export function boundsOfMeasureFormula(
  define: Definitions,
  text: string,
  dimensions: Dimensions,
): Bounds {
  const boundsOf = (name: string): Bounds => {
    const [source, word] = name.split(" ");
    if (source === "memory" || source === "theirs") return UNLIMITED;
    return (source === "part" ? undefined : BOID_WORDS[word]?.bounds) ?? [0, Infinity];
  };
  return boundsOfTerm(measureOrCueFormula(define, "", text).term, boundsOf, dimensions);
}
