import { componentsIn } from "../formula/operations.ts";
import { perDimensions } from "../math/axes.ts";
import { type Definitions, SENSED } from "../scenario/scenario.ts";
import { boidProgram, senseScanOf } from "../senses/boid-program.ts";
import { cached } from "../senses/cache.ts";
import { rankingProgram } from "../senses/folds.ts";
import { outputProgram } from "../senses/outputs.ts";
import { type ForceFormulas, forceFormulas } from "../senses/scope.ts";
import type { Need } from "../senses/senses.ts";
import type { Declared, Force, ForcePrograms } from "./force.ts";

function memoryPrograms(force: string, memory: ForceFormulas["memory"]): ForcePrograms["memory"] {
  const columns = perDimensions((dimensions) =>
    memory.flatMap(({ name, start }) =>
      componentsIn(dimensions, start.term.kind).map((axis) => `${force} ${name} ${axis}`),
    ),
  );
  const start = boidProgram((m, lanesOf) => {
    const started = m.do("below", m.column("boid id"), m.shared("now started"));
    for (const [i, lanes] of memory.flatMap((one) => lanesOf(one.start.term)).entries()) {
      const slot = `memory ${columns(m.dimensions)[i]}`;
      m.write(slot, m.do("select", m.column(slot), lanes, started));
    }
  }, true);
  return { columns, start, next: outputProgram(memory.map(({ next }) => next.term)) };
}

function programsOf(define: Definitions, name: string): ForcePrograms {
  const { force, memory, parts, keys } = forceFormulas(define, name);
  // A part that reads `other` has a value for each target, and none for the boid.
  const shown = parts.filter(([, { term }]) => !term.paired);
  return {
    force: boidProgram((m, lanesOf) => m.push(lanesOf(force.term))),
    keeps: keys.map(({ sense, by, nearest, common }) => ({
      scan: senseScanOf(sense, (geometry) => rankingProgram(by.term, nearest, geometry)),
      count: define.forces[name].senses?.[sense].keep ?? 0,
      nearest,
      common,
    })),
    memory: memory.length > 0 ? memoryPrograms(name, memory) : undefined,
    parts: {
      names: shown.map(([part, { term }]) => [part, term.kind]),
      program: outputProgram(shown.map(([, { term }]) => term)),
    },
  };
}

/** A force that the user wrote as a formula. The range of each of its own senses is a setting. */
export function definedForce(define: Definitions, name: string): Force {
  const { force: text, genes = {}, senses = {} } = define.forces[name];
  const declared = Object.entries(genes).map(([gene, given]): [string, Declared] => {
    const about = `A gene in the formula of ${name}.`;
    return [
      gene,
      typeof given === "number"
        ? { value: given, about }
        : { value: given.value, about, range: [given.min, given.max] },
    ];
  });
  const ranges = Object.entries(senses).map(([sense, { of, range }]) => [
    sense,
    {
      value: range,
      about: `How far the sense “${sense}” reaches, among ${[of].flat().join(", ")}.`,
    },
  ]);
  return {
    name,
    about: text,
    genes: Object.fromEntries(declared),
    settings: Object.fromEntries(ranges),
    programs: () => cached(define, `force ${name}`, () => programsOf(define, name)),
    senses(settings) {
      const needs = Object.entries(senses).map(
        ([own, { of, falloff = "none" }]): [string, Need] => {
          const range = settings[own];
          const push = falloff === "none" ? undefined : { range, falloff, seenOnly: true };
          return [own, { sense: SENSED.find((word) => word === of) ?? [of].flat(), range, push }];
        },
      );
      return Object.fromEntries(needs);
    },
  };
}
