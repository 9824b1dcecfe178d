import type { Listing, RunDetail } from "@flockwork/analysis";
import { chromosomeOf, type FlockName, type Genes, isPlayable, namedGenes } from "@flockwork/core";
import {
  type Cohort,
  clashesBetween,
  duelFlocks,
  type Experiment,
  type GeneLayout,
  geneLayoutOf,
  ranking,
  withSharedGeneLayouts,
} from "@flockwork/ga";
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { fetchApi, fetchCell, nearestStoredGeneration, runPath } from "../data/api.ts";
import type { DuelSetup } from "../flocks/duel-setup.ts";
import {
  capitalised,
  championLabel,
  type FlockLabel,
  handTunedLabel,
  labelFor,
  rivalGenesLabel,
} from "../flocks/labels.ts";
import { NumberField, Select } from "../ui/fields.tsx";

// A choice is a string in the URL that names a genome for the flock on show. From this run it can be `hand-tuned`,
// `champion`, `rival`, `generation:G`, `cell:3x5`, or `red` for red's champion. `run:ID` is the same flock's champion
// in another run.

/**
 * Genes that may be chosen. Genes from another run come with the forces, ranges and cues that they were evolved with.
 */
type Candidate = { genes: Genes; layout?: GeneLayout };

export interface Chosen extends FlockLabel, Candidate {
  /** The experiment that it was evolved in, if that is another run's. */
  origin?: Experiment;
}

/** The genes under the experiment's key `rival`, if they belong to the second flock of this duel. */
function rivalIn({ experiment, flock }: DuelSetup): Chosen | undefined {
  const held = rivalGenesLabel(experiment, duelFlocks(experiment, flock)[1]);
  return held && { ...held, genes: experiment.rival?.genes ?? {} };
}

export async function resolveChoice(
  choice: string,
  setup: DuelSetup,
  run?: RunDetail,
): Promise<Chosen> {
  const { experiment, flock } = setup;
  const [, kind, which] = /^([^:]*):?(.*)$/s.exec(choice) ?? [];
  if (kind === "run") {
    const { summary, experiment: origin, sides } = await fetchApi<RunDetail>(runPath(which));
    if (!sides.some((side) => side.flock === flock))
      throw new Error(
        `The flock ${flock} does not evolve in ${which}, so it has no champion there.`,
      );
    const genes = summary.champions[flock]?.genes ?? {};
    return {
      ...labelFor(experiment, flock, which),
      genes,
      layout: geneLayoutOf(origin, flock),
      origin,
    };
  }
  const rival = kind === "rival" && rivalIn(setup);
  if (rival) return rival;
  if (run && (kind === "champion" || kind === "red")) {
    const whose = kind === "red" ? kind : flock;
    return {
      ...championLabel(experiment, whose),
      genes: run.summary.champions[whose]?.genes ?? {},
    };
  }
  if (run && kind === "cell")
    return {
      ...labelFor(experiment, flock, `cell ${which}`),
      genes: (await fetchCell(run.id, which)).genes,
    };
  if (!run || kind !== "generation") return { ...handTunedLabel(experiment, flock), genes: {} };
  const generation = generationIn(choice, flock, run) ?? 0;
  const { members } = await fetchApi<Cohort>(runPath(run.id, flock, generation));
  const genes = namedGenes(
    chromosomeOf(run.experiment, flock),
    members[ranking(members)[0]].genome,
  );
  return { ...labelFor(experiment, flock, `the best of generation ${generation}`), genes };
}

function generationIn(choice: string, flock: FlockName, run?: RunDetail): number | undefined {
  const [, digits] = /^generation:(\d+)$/.exec(choice) ?? [];
  return run && digits
    ? nearestStoredGeneration(run.id, flock, Math.min(Number(digits), run.summary.generations - 1))
    : undefined;
}

/**
 * Names the gene or formula that keeps some genes from flying first (`place` 0) or second (`place` 1) in a duel, even
 * with the ranges and cues of their own run. It returns undefined if they can fly there.
 */
export function misfitIn(
  { experiment, flock }: DuelSetup,
  place: number,
  { genes, layout }: Candidate,
): string | undefined {
  const [clash] = layout ? clashesBetween(experiment, layout) : [];
  if (clash) return `the formula at ${clash}`;
  const widened = withSharedGeneLayouts(experiment, layout && [layout], flock);
  const { genes: own } = chromosomeOf(widened, duelFlocks(experiment, flock)[place]);
  const misfit = Object.keys(genes).find(
    (name) => !own.some((gene) => gene.name === name && isPlayable(gene, genes[name])),
  );
  return misfit && `the gene ${misfit}`;
}

interface Props {
  label: string;
  choice: string;
  setup: DuelSetup;
  /** 0 for the first flock of the duel, and 1 for the second. */
  place: number;
  run?: RunDetail;
  listing?: Listing;
  onChange(choice: string): void;
}

export function FlockChoice({
  label,
  choice,
  setup,
  place,
  run,
  listing,
  onChange,
}: Props): JSX.Element {
  const { experiment, flock } = setup;
  const generation = generationIn(choice, flock, run);
  const options = useMemo(() => {
    const champions = run?.summary.champions ?? {};
    const own = champions[flock];
    const titleOf = (name: FlockName): string => capitalised(championLabel(experiment, name).name);
    const others = (listing?.runs ?? []).flatMap((entry) =>
      "summary" in entry && entry.id !== run?.id ? entry : [],
    );
    const all: [string, string, Candidate | null | undefined][] = [
      ["hand-tuned", "Hand-tuned", { genes: {} }],
      ["rival", `The rival, ${experiment.rival?.name}`, rivalIn(setup)],
      ["champion", titleOf(flock), own],
      ["red", titleOf("red"), flock === "blue" || choice === "red" ? champions.red : null],
      [`generation:${generation ?? 0}`, "A generation’s best", own],
      [choice, choice.replace("cell:", "Cell "), choice.startsWith("cell:") ? own : null],
      ...others.map(({ id, summary, lenders: layouts }): (typeof all)[number] => [
        `run:${id}`,
        `Champion of ${id}`,
        summary.champions[flock] && {
          genes: summary.champions[flock].genes,
          layout: layouts[flock],
        },
      ]),
    ];
    return all
      .filter(([, , genes]) => genes && !misfitIn(setup, place, genes))
      .map(([value, text]): [string, string] => [value, text]);
  }, [choice, listing, flock]);
  return (
    <>
      <Select
        label={label}
        value={generation === undefined ? choice : `generation:${generation}`}
        options={options}
        onChange={onChange}
      />
      {run && generation !== undefined && (
        <NumberField
          label={`Generation, 0 to ${run.summary.generations - 1}`}
          value={generation}
          max={run.summary.generations - 1}
          onChange={(g) => onChange(`generation:${g}`)}
        />
      )}
    </>
  );
}
