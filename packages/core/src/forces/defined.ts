import type { ForceDefinition } from "../scenario/scenario.ts";
import { atRanges, ruleOf } from "../senses/rule.ts";
import type { Declared, Force } from "./force.ts";

/** A force that the user wrote as a formula. The range of each of its own senses is a setting. */
export function definedForce(
  name: string,
  { force: text, genes = {}, senses = {} }: ForceDefinition,
): Force {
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
    { value: range, about: `How far the sense “${sense}” reaches, among ${of}.` },
  ]);
  return {
    name,
    about: text,
    genes: Object.fromEntries(declared),
    settings: Object.fromEntries(ranges),
    rule(settings) {
      const rule = ruleOf(["force", text], { genes, senses }, (m, read) => {
        const [x, y] = read(text, "vector");
        m.write("boid ax", m.do("add", m.column("boid ax"), x));
        m.write("boid ay", m.do("add", m.column("boid ay"), y));
      });
      return atRanges(rule, settings);
    },
  };
}
