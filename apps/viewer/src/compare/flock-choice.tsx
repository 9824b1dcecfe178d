import type { Listing, RunDetail } from "@flockwork/analysis";
import { chromosomeOf, type FlockName, type Genes, isPlayable, namedGenes } from "@flockwork/core";
import {
  type Cohort,
  clashesBetween,
  duelFlocks,
  type Experiment,
  evenlyMatched,
  type Lender,
  lenderOf,
  ranking,
} from "@flockwork/ga";
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { ask, askCell, heldGeneration, runPath } from "../api.ts";
import { capitalised, champion, handTuned, heldIn, type Named, named } from "../flocks/names.ts";
import type { Terms } from "../referee.ts";
import { NumberField, Select } from "../ui/parts.tsx";

// A choice is a genome for the flock on show: `hand-tuned`; `champion`, `rival`, `generation:G` or `cell:3x5` of this
// run; `red` for the champion of blue's rival; or `run:ID` for the same flock's champion in another run.

type Lent = { genes: Genes; lender?: Lender };

export interface Chosen extends Named, Lent {
  /** The experiment that it was evolved in, if that is another run's. */
  origin?: Experiment;
}

/** The genes under the key `rival`, if they are for a flock of this duel. */
function rivalIn({ experiment, flock }: Terms): Chosen | undefined {
  const held = heldIn(experiment, duelFlocks(experiment, flock)[1]);
  return held && { ...held, genes: experiment.rival?.genes ?? {} };
}

export async function resolveChoice(
  choice: string,
  terms: Terms,
  run?: RunDetail,
): Promise<Chosen> {
  const { experiment, flock } = terms;
  const [, kind, which] = /^([^:]*):?(.*)$/s.exec(choice) ?? [];
  if (kind === "run") {
    const { summary, experiment: origin, sides } = await ask<RunDetail>(runPath(which));
    if (!sides.some((side) => side.flock === flock))
      throw new Error(
        `The flock ${flock} does not evolve in ${which}, so it has no champion there.`,
      );
    const genes = summary.champions[flock]?.genes ?? {};
    return { ...named(experiment, flock, which), genes, lender: lenderOf(origin, flock), origin };
  }
  const rival = kind === "rival" && rivalIn(terms);
  if (rival) return rival;
  if (run && (kind === "champion" || kind === "red")) {
    const whose = kind === "red" ? kind : flock;
    return { ...champion(experiment, whose), genes: run.summary.champions[whose]?.genes ?? {} };
  }
  if (run && kind === "cell")
    return {
      ...named(experiment, flock, `cell ${which}`),
      genes: (await askCell(run.id, which)).genes,
    };
  if (!run || kind !== "generation") return { ...handTuned(experiment, flock), genes: {} };
  const generation = generationIn(choice, flock, run) ?? 0;
  const { members } = await ask<Cohort>(runPath(run.id, flock, generation));
  const genes = namedGenes(
    chromosomeOf(run.experiment, flock),
    members[ranking(members)[0]].genome,
  );
  return { ...named(experiment, flock, `the best of generation ${generation}`), genes };
}

function generationIn(choice: string, flock: FlockName, run?: RunDetail): number | undefined {
  const [, digits] = /^generation:(\d+)$/.exec(choice) ?? [];
  return run && digits
    ? heldGeneration(run.id, flock, Math.min(Number(digits), run.summary.generations - 1))
    : undefined;
}

/** What keeps some genes from flying first (`place` 0) or second in a duel, even when their run lends its ranges and cues. */
export function misfitIn(
  { experiment, flock }: Terms,
  place: number,
  { genes, lender }: Lent,
): string | undefined {
  const [clash] = lender ? clashesBetween(experiment, lender) : [];
  if (clash) return `the formula at ${clash}`;
  const lent = evenlyMatched(experiment, lender && [lender], flock);
  const { genes: own } = chromosomeOf(lent, duelFlocks(experiment, flock)[place]);
  const misfit = Object.keys(genes).find(
    (name) => !own.some((gene) => gene.name === name && isPlayable(gene, genes[name])),
  );
  return misfit && `the gene ${misfit}`;
}

interface Props {
  label: string;
  choice: string;
  terms: Terms;
  /** 0 for the first flock of the duel, and 1 for the second. */
  place: number;
  run?: RunDetail;
  listing?: Listing;
  onChange(choice: string): void;
}

export function FlockChoice({
  label,
  choice,
  terms,
  place,
  run,
  listing,
  onChange,
}: Props): JSX.Element {
  const { experiment, flock } = terms;
  const generation = generationIn(choice, flock, run);
  const options = useMemo(() => {
    const champions = run?.summary.champions ?? {};
    const own = champions[flock];
    const titleOf = (name: FlockName): string => capitalised(champion(experiment, name).name);
    const others = (listing?.runs ?? []).flatMap((entry) =>
      "summary" in entry && entry.id !== run?.id ? entry : [],
    );
    const all: [string, string, Lent | null | undefined][] = [
      ["hand-tuned", "Hand-tuned", { genes: {} }],
      ["rival", `The rival, ${experiment.rival?.name}`, rivalIn(terms)],
      ["champion", titleOf(flock), own],
      ["red", titleOf("red"), flock === "blue" || choice === "red" ? champions.red : null],
      [`generation:${generation ?? 0}`, "A generation’s best", own],
      [choice, choice.replace("cell:", "Cell "), choice.startsWith("cell:") ? own : null],
      ...others.map(({ id, summary, lenders }): (typeof all)[number] => [
        `run:${id}`,
        `Champion of ${id}`,
        summary.champions[flock] && {
          genes: summary.champions[flock].genes,
          lender: lenders[flock],
        },
      ]),
    ];
    return all
      .filter(([, , genes]) => genes && !misfitIn(terms, place, genes))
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
