// A rule is one or more formulas as a program, and a runner lets one flock run any rule.

import type { Kind } from "../formula/operations.ts";
import { LaneArithmetic } from "../kernel/lane-arithmetic.ts";
import { LoadedProgram } from "../kernel/loaded-program.ts";
import type { Memory } from "../kernel/memory.ts";
import type { Lanes, Program } from "../kernel/program.ts";
import type { Column } from "../kernel/table.ts";
import { below, stream } from "../math/random.ts";
import type { SenseDefinition } from "../scenario/scenario.ts";
import type { Flock } from "../state/flock.ts";
import type { Surroundings } from "../state/surroundings.ts";
import type { Need, Senses } from "./senses.ts";
import { boidFormula, falloffOf, lanesOf, type Own, SENSE_WORDS } from "./vocabulary.ts";

export interface Rule {
  program: Program;
  /** What it has to sense, by the name that it knows each sense by. */
  needs: Map<string, Need>;
}

/** Writes a rule's program. `read` gives the lanes of a formula. */
type Writer = (m: LaneArithmetic, read: (text: string, kind: Kind) => Lanes[]) => void;

const MOST_KEPT = 1000;
const kept = new Map<string, Rule>();

/** `key` is data that decides the program, so that each is written and compiled only once. */
export function ruleOf(key: unknown[], own: Own, write: Writer): Rule {
  const text = JSON.stringify([key, own]);
  const known = kept.get(text);
  if (known) return known;
  const program = new LaneArithmetic();
  const needs = new Map<string, Need>();
  write(program, (formulaText, kind) => {
    const formula = boidFormula(formulaText, kind, own);
    for (const [name, part] of [...formula.names.keys()].map((dotted) => dotted.split("."))) {
      if (!part) continue;
      const { of, range } = own.senses?.[name] ?? { of: name as SenseDefinition["of"] };
      const need: Need = needs.get(name) ?? { sense: of, features: 0, range };
      const falloff = part === "push" && falloffOf(own, name);
      if (falloff) need.push = { range: range ?? 0, falloff, seenOnly: true };
      else need.features |= SENSE_WORDS[part].features;
      needs.set(name, need);
    }
    return lanesOf(program, formula, own);
  });
  if (kept.size >= MOST_KEPT) kept.clear();
  kept.set(text, { program, needs });
  return { program, needs };
}

/** The same rule, with its own senses at other ranges. */
export function atRanges({ program, needs }: Rule, ranges: Record<string, number>): Rule {
  const moved = [...needs].map(([name, need]): [string, Need] => {
    if (need.range === undefined) return [name, need];
    const range = ranges[name];
    return [name, { ...need, range, push: need.push && { ...need.push, range } }];
  });
  return { program, needs: new Map(moved) };
}

/** Runs a rule for the rows from one up to another. */
export type Run = (from: number, to: number) => void;

export class Runner {
  /** `drawing` names the stream behind the flock's `random`. */
  constructor(
    private readonly memory: Memory,
    private readonly flock: Flock,
    private readonly senses: Senses,
    private readonly surroundings: Surroundings,
    private readonly drawing: { seed: number; name: string },
  ) {}

  /** `given` holds the rule's genes, and any columns that it names by itself. */
  load({ program, needs }: Rule, given: Record<string, number | Column>): Run {
    const { flock, senses, drawing } = this;
    const {
      clock,
      config,
      terrain: { goal, space },
    } = this.surroundings;
    const numbers: Record<string, number> = {
      dt: config.dt,
      "lap x": space.wraps ? space.width : 0,
      "lap y": space.wraps ? space.height : 0,
    };
    const columnOf = (table: object, name: string): Column =>
      (table as Record<string, Column>)[name];
    const loaded = new LoadedProgram(this.memory, program, (slot) => {
      const [source, name, column] = slot.split(" ");
      if (source === "boid") return columnOf(flock, name);
      if (source === "sense") return columnOf(senses.answering(needs.get(name) as Need), column);
      return source === "gene" || source === "given" ? given[name] : (numbers[slot] ?? 0);
    });
    const { words, floats } = loaded;
    const [step, living, salt, goalX, goalY] = ["step", "living", "salt", "goal x", "goal y"].map(
      (name) => loaded.wordOf(name),
    );
    if (program.slots.includes("salt"))
      words[salt] = below(stream(drawing.seed, `random ${drawing.name}`), 0x1_0000_0000);
    return (from, to) => {
      words[step] = clock.step;
      words[living] = flock.count;
      floats[goalX] = goal ? goal.x : 0;
      floats[goalY] = goal ? goal.y : 0;
      loaded.run(from, to);
    };
  }
}
