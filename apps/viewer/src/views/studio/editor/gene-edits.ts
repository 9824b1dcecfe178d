// Writes the value of a gene into an experiment's text, and changes nothing else there.

import {
  chromosomeOf,
  type FlockName,
  flockNames,
  type Genes,
  keyOf,
  sectionOf,
} from "@flockwork/core";
import type { Experiment } from "@flockwork/ga";
import { isAlias, isMap, isScalar, type Node, parseDocument, stringify, visit } from "yaml";

/** The nodes from the root down to the number at a dotted path. `a.b: 1` and `a: { b: 1 }` are the same. */
function nodesAt(node: unknown, path: string): Node[] | undefined {
  if (path === "") return isScalar(node) ? [node] : undefined;
  if (!isMap(node)) return undefined;
  for (const { key, value } of node.items) {
    const name = String(isScalar(key) ? key.value : key);
    const rest = `${path}.`.startsWith(`${name}.`) && nodesAt(value, path.slice(name.length + 1));
    if (rest) return [node, ...rest];
  }
  return undefined;
}

/**
 * Replaces each YAML alias, such as `red: *flock`, by the value that it refers to, so that a gene can change in one
 * flock alone. Aliases under `define` are left as they are.
 */
function withoutAliases(text: string): string {
  const document = parseDocument(text, { uniqueKeys: false });
  const edits: [start: number, end: number, words: string][] = [];
  visit(document, {
    Pair: (_, { key, value }) => {
      if (isScalar(key) && /^define(\.|$)/.test(String(key.value))) return visit.SKIP;
      if (!isAlias(value) || !value.range) return undefined;
      const shared = value.resolve(document)?.toJS(document);
      const words = stringify(shared, { collectionStyle: "flow", lineWidth: 0 }).trim();
      edits.push([value.range[0], value.range[1], words]);
      return undefined;
    },
  });
  return edits.reduceRight(
    (last, [start, end, words]) => last.slice(0, start) + words + last.slice(end),
    text,
  );
}

function withGene(
  text: string,
  experiment: Experiment,
  flock: FlockName,
  name: string,
  value: number,
): string {
  const { key } = chromosomeOf(experiment, flock).genes.find((gene) => gene.name === name) ?? {};
  const [force, part] = name.split(".");
  const document = parseDocument(text, { uniqueKeys: false });
  const own = [`${keyOf(flock)}.genes.${name}`, ...(key ? [`${keyOf(flock)}.${key}`] : [])];
  const definition = `define.forces.${force}`;
  const shared = flockNames(experiment).some(
    (other) => other !== flock && sectionOf(experiment, other).forces.includes(force),
  );
  // A definition is changed only where that changes no other flock or force.
  const defined = (shared ? [] : [`genes.${part}`, `genes.${part}.value`, `senses.${part}.range`])
    .map((rest) => nodesAt(document.contents, `${definition}.${rest}`))
    .filter((nodes) => !nodes?.some(({ anchor }) => anchor));
  const [start, end] =
    [...own.map((path) => nodesAt(document.contents, path)), ...defined].find(Boolean)?.at(-1)
      ?.range ?? [];
  if (start !== undefined) return text.slice(0, start) + value + text.slice(end);
  const [path, root] = [own[own.length - 1], document.contents];
  if (!(isMap(root) && root.flow)) return `${text.replace(/\n?$/, "\n")}${path}: ${value}\n`;
  const brace = (root.range?.[0] ?? 0) + 1;
  return `${text.slice(0, brace)} "${path}": ${value}${root.items.length > 0 ? "," : ""}${text.slice(brace)}`;
}

/** The text with these genes' values written into it. A gene that the text does not mention is added as a new key. */
export function withGenes(
  text: string,
  experiment: Experiment,
  flock: FlockName,
  genes: Genes,
): string {
  return Object.entries(genes).reduce(
    (last, [name, value]) => withGene(last, experiment, flock, name, value),
    withoutAliases(text),
  );
}
