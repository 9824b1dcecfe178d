import type { Listing, RunDetail } from "@flockwork/analysis";
import { chromosomeOf, type FlockName, type Genes, isPlayable, namedGenes } from "@flockwork/core";
import {
  type Cohort,
  clashesBetween,
  type Experiment,
  evenlyMatched,
  type Lender,
  ranking,
} from "@flockwork/ga";
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { ask, askCell, heldGeneration, runPath } from "../api.ts";
import { champion, handTuned, type Named } from "../flocks.ts";
import { NumberField, Select } from "../ui/parts.tsx";

// A choice is `hand-tuned`; `champion`, `red`, `rival`, `generation:G` or `cell:3x5` of this run; or `run:ID` for another's champion.

export interface Chosen extends Named {
  genes: Genes;
  /** The run that it comes from, if that is another. */
  lender?: Experiment;
}

type Lent = { genes: Genes; lender?: Lender };

export async function resolveChoice(
  choice: string,
  experiment: Experiment,
  run?: RunDetail,
): Promise<Chosen> {
  const [, kind, which] = /^([^:]*):?(.*)$/s.exec(choice) ?? [];
  if (kind === "run") {
    const other = await ask<RunDetail>(runPath(which));
    return {
      name: which,
      colour: "blue",
      genes: other.summary.champion?.genes ?? {},
      lender: other.experiment,
    };
  }
  if (kind === "rival" && experiment.rival) return { ...experiment.rival, colour: "red" };
  if (run && kind === "champion")
    return { ...champion(experiment, "blue"), genes: run.summary.champion?.genes ?? {} };
  if (run && kind === "red")
    return { ...champion(experiment, "red"), genes: run.summary.redChampion?.genes ?? {} };
  if (run && kind === "cell")
    return { name: `cell ${which}`, colour: "blue", genes: (await askCell(run.id, which)).genes };
  if (!run || kind !== "generation") return { ...handTuned(experiment), genes: {} };
  const generation = generationIn(choice, run) ?? 0;
  const { members } = await ask<Cohort>(runPath(run.id, "blue", generation));
  const genes = namedGenes(
    chromosomeOf(run.experiment, "blue"),
    members[ranking(members)[0]].genome,
  );
  return { name: `the best of generation ${generation}`, colour: "blue", genes };
}

function generationIn(choice: string, run?: RunDetail): number | undefined {
  const [, digits] = /^generation:(\d+)$/.exec(choice) ?? [];
  return run && digits
    ? heldGeneration(run.id, "blue", Math.min(Number(digits), run.summary.generations - 1))
    : undefined;
}

/** What keeps a flock from flying with some genes, even when it is lent their run's ranges and cues. */
export function misfitIn(
  experiment: Experiment,
  flock: FlockName,
  { genes, lender }: Lent,
): string | undefined {
  const [clash] = lender ? clashesBetween(experiment, lender) : [];
  if (clash) return `the formula at ${clash}`;
  const { genes: own } = chromosomeOf(evenlyMatched(experiment, lender && [lender]), flock);
  const misfit = Object.keys(genes).find(
    (name) => !own.some((gene) => gene.name === name && isPlayable(gene, genes[name])),
  );
  return misfit && `the gene ${misfit}`;
}

interface Props {
  label: string;
  choice: string;
  experiment: Experiment;
  /** The flock that it would fly as. */
  flock: FlockName;
  run?: RunDetail;
  listing?: Listing;
  onChange(choice: string): void;
}

export function FlockChoice({
  label,
  choice,
  experiment,
  flock,
  run,
  listing,
  onChange,
}: Props): JSX.Element {
  const generation = generationIn(choice, run);
  const options = useMemo(() => {
    const { champion: blue, redChampion: red } = run?.summary ?? {};
    const others = (listing?.runs ?? []).flatMap((entry) =>
      "summary" in entry && entry.id !== run?.id ? entry : [],
    );
    const all: [string, string, Lent | null | undefined][] = [
      ["hand-tuned", "Hand-tuned", { genes: {} }],
      ["rival", `The rival, ${experiment.rival?.name}`, experiment.rival],
      ["champion", red ? "Blue’s champion" : "The champion", blue],
      ["red", "Red’s champion", red],
      [`generation:${generation ?? 0}`, "A generation’s best", blue],
      [choice, choice.replace("cell:", "Cell "), choice.startsWith("cell:") ? blue : null],
      ...others.map(({ id, summary, lender }): (typeof all)[number] => [
        `run:${id}`,
        `Champion of ${id}`,
        summary.champion && { genes: summary.champion.genes, lender },
      ]),
    ];
    return all
      .filter(([, , genes]) => genes && !misfitIn(experiment, flock, genes))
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
