import type { Listing, RunDetail } from "@flockwork/analysis";
import {
  type Chromosome,
  chromosomeOf,
  type Genes,
  type Genome,
  genomeFrom,
  namedGenes,
} from "@flockwork/core";
import { type Cohort, ranking } from "@flockwork/ga";
import type { JSX } from "preact";
import { ask, isReport, runPath } from "../api.ts";
import { NumberField, Select } from "../ui/parts.tsx";

// A choice is `hand-tuned`, `champion`, `red` or `generation:G` of this run, or `run:ID` for another's champion.

export interface Chosen {
  name: string;
  genome: Genome;
}

async function genesOf(choice: string, run?: RunDetail): Promise<[string, Genes]> {
  const [, kind, which] = /^([^:]*):?(.*)$/s.exec(choice) ?? [];
  if (kind === "run")
    return [which, (await ask<RunDetail>(runPath(which))).summary.champion?.genes ?? {}];
  if (run && kind === "champion") return ["the champion", run.summary.champion?.genes ?? {}];
  if (run && kind === "red") return ["red’s champion", run.summary.redChampion?.genes ?? {}];
  if (!run || kind !== "generation") return ["hand-tuned", {}];
  const { members } = await ask<Cohort>(runPath(run.id, "blue", encodeURIComponent(which)));
  return [
    `the best of generation ${which}`,
    namedGenes(chromosomeOf(run.experiment, "blue"), members[ranking(members)[0]].genome),
  ];
}

export async function resolveChoice(
  choice: string,
  chromosome: Chromosome,
  run?: RunDetail,
): Promise<Chosen> {
  const [name, genes] = await genesOf(choice, run);
  const foreign = Object.keys(genes).find(
    (gene) => !chromosome.genes.some((own) => own.name === gene),
  );
  if (foreign) throw new Error(`${name} has the gene ${foreign}, which this flock does not.`);
  return { name, genome: genomeFrom(chromosome, genes) };
}

interface Props {
  label: string;
  choice: string;
  run?: RunDetail;
  listing?: Listing;
  onChange(choice: string): void;
}

export function FlockChoice({ label, choice, run, listing, onChange }: Props): JSX.Element {
  const last = (run?.summary.generations ?? 0) - 1;
  const generation = /^generation:(\d+)$/.exec(choice)?.[1];
  const options: [string, string][] = [["hand-tuned", "Hand-tuned"]];
  if (run) options.push(["champion", "The champion"]);
  if (run?.summary.redChampion) options.push(["red", "Red’s champion"]);
  if (run && !isReport) options.push([`generation:${generation ?? 0}`, "A generation’s best"]);
  for (const entry of listing?.runs ?? []) {
    if ("summary" in entry && entry.summary.champion && entry.id !== run?.id)
      options.push([`run:${entry.id}`, `Champion of ${entry.id}`]);
  }
  return (
    <>
      <Select label={label} value={choice} options={options} onChange={onChange} />
      {generation && (
        <NumberField
          label={`Generation, 0 to ${last}`}
          value={Number(generation)}
          max={last}
          onChange={(g) =>
            onChange(`generation:${Math.max(0, Math.min(last, Math.floor(Number(g))))}`)
          }
        />
      )}
    </>
  );
}
