import {
  BINS,
  changeOf,
  count,
  type Explanation,
  explain,
  heldSentence,
  histogram,
  lossWords,
  marginUnit,
  movedWords,
  position,
  spreadWords,
  type TraitLoss,
} from "@flockwork/analysis";
import type { Genome } from "@flockwork/core";
import type { JSX } from "preact";
import type { Colour } from "../../browser/theme.ts";
import { tickText } from "../../charts/axes.ts";
import { refereeIn, whyNoMargin } from "../../flocks/duel-setup.ts";
import { handTunedLabel } from "../../flocks/labels.ts";
import { colourOf, type RunViewProps, setupOf } from "../../run/run-view.ts";
import { useConfirmation } from "../../ui/confirmation.tsx";
import { Card } from "../../ui/parts.tsx";
import { Working } from "../../ui/states.tsx";
import { Table } from "../../ui/table.tsx";
import { Estimate } from "../../ui/verdict.tsx";
import { usePlayed, withEarlyEstimates } from "../../workers/use-played.ts";
import type { Charted } from "./allele-card.tsx";
import type { Population } from "./histories.ts";

/** A sparkline: a histogram the size of a line of text, drawn over generation 0's histogram. */
function Strip(props: Charted & { populations: Genome[][]; colours: Colour[] }): JSX.Element {
  const { geneOrTrait, locus, populations, colours } = props;
  const shares = populations.map((genomes) =>
    histogram(genomes.map(geneOrTrait.of), locus).map((bin) => bin.count / genomes.length),
  );
  const most = Math.max(...shares.flat());
  const mark = BINS * position(geneOrTrait.handTuned, locus);
  return (
    <div class="strip">
      <small>{tickText(Number(locus.min.toPrecision(2)))}</small>
      <svg
        viewBox={`0 0 ${BINS} 1`}
        preserveAspectRatio="none"
        role="img"
        aria-label={`Where ${geneOrTrait.name} lies, now and at the start`}
      >
        {shares.map((bins, layer) => (
          <path
            key={layer}
            fill={`var(--${colours[layer]})`}
            opacity={layer === 0 ? 0.45 : 0.9}
            d={bins.map((share, bin) => `M${bin + 0.04} 1v${-share / most}h0.92V1z`).join("")}
          />
        ))}
        <path
          d={`M${mark} 0V1`}
          stroke={`var(--${colours[2]})`}
          stroke-width="2"
          vector-effect="non-scaling-stroke"
        />
      </svg>
      <small>{tickText(Number(locus.max.toPrecision(2)))}</small>
    </div>
  );
}

function Loss({ trait, of }: { trait: TraitLoss; of: Explanation }): JSX.Element {
  const most = Math.max(...of.traits.map(({ loss }) => Math.abs(loss.mean)));
  const { loss, verdict } = trait;
  return (
    <div class={`loss ${verdict}`}>
      <Estimate value={loss} />
      <span>
        <i style={{ width: `${(100 * Math.max(0, loss.mean)) / most || 0}%` }} />
      </span>
      <small>{lossWords(trait, of.margin)}</small>
    </div>
  );
}

/**
 * A table with a row for each trait or gene: its histogram, how it has moved and, for a trait, how much worse the
 * champion does when that trait is reset to its hand-tuned value.
 */
export function Summary(
  props: RunViewProps & { shown: Charted[]; first: Genome[]; now: Population },
): JSX.Element {
  const { run, side, shown, first, now } = props;
  const { experiment, summary } = run;
  const ofTraits = shown[0].geneOrTrait.kind === "trait";
  const setup = setupOf(props);
  const whyNot = experiment.tracks?.data
    ? "In a fit, hand-tuned means the model’s starting values. A narrow histogram does not mean that the tracks pin a gene down. The Forecast tab says which are pinned down, and gives the fitted values. The command “flockwork explain” tests which forces matter."
    : summary.status === "running"
      ? "Once the run has stopped, this page tests which traits matter."
      : whyNoMargin(setup, summary.ownFitness);
  const { allowed, button } = useConfirmation(
    experiment,
    (shown.length + 1) * experiment.test.matches,
  );
  const testable = ofTraits && !whyNot;
  const genome = testable && allowed ? side.champion : null;
  const { data, error, early, ...progress } = usePlayed(
    JSON.stringify([genome, genome && setup.champions]),
    async (evaluator, show: (estimate: Explanation | null) => void) =>
      genome &&
      withEarlyEstimates(experiment.test.matches, show, (matches) =>
        explain(refereeIn(setup, evaluator, summary.ownFitness), genome, matches),
      ),
  );
  const colours: Colour[] = [
    "muted",
    colourOf(props),
    handTunedLabel(experiment, side.flock).colour,
  ];
  const held = heldSentence(experiment, {
    flock: side.flock,
    companions: Object.keys(setup.champions),
  });
  const rows = shown.map(({ geneOrTrait, locus }) => {
    const change = changeOf(geneOrTrait, first, now.genomes);
    const trait = data?.traits.find(({ name }) => name === geneOrTrait.name);
    return [
      geneOrTrait.name,
      <Strip key="strip" {...{ geneOrTrait, locus, colours }} populations={[first, now.genomes]} />,
      movedWords(change, geneOrTrait),
      spreadWords(change),
      ...(genome ? [data && trait && <Loss trait={trait} of={data} />] : []),
    ];
  });
  return (
    <Card title={genome ? "What moved, and what matters" : "What moved"}>
      <div
        class="summary"
        style={{ "--rows": rows.length, "--flock": `var(--${colourOf(props)})` }}
      >
        <Table
          heading={[
            ofTraits ? "Trait" : "Gene",
            `Generation ${now.generation} in colour, generation 0 in grey. The line is hand-tuned.`,
            "Generation’s mean",
            "Spread",
            ...(genome ? ["Loss if reset to hand-tuned"] : []),
          ]}
          rows={rows}
        />
      </div>
      {genome && (early || !data) && !error && (
        <Working
          what={
            early
              ? "These are early estimates, which get more precise as more matches are played…"
              : "Testing the champion with each trait reset to hand-tuned…"
          }
          {...progress}
        />
      )}
      {testable && button && <div class="toolbar">To see what matters: {button}</div>}
      <p class="about">
        {data
          ? `A loss is how much worse the champion does when that one trait is reset to its hand-tuned value. It is measured in ${marginUnit(data.unit)}, and the ± gives its 95 % interval. Both versions play from the same ${count(data.seeds, "random start")}. A small loss may only mean that the hand-tuned value was good already. About one trait in twenty will show a clear effect by luck alone. ${held} `
          : ofTraits && `${error ?? whyNot ?? ""} `}
        The mean says how far the whole generation is from the hand-tuned value. The champion’s own
        values can differ, and are under Phenotype. Spread says how much its genomes differ,
        compared with generation 0. The mean and the spread show what changed, but not why.
      </p>
    </Card>
  );
}
