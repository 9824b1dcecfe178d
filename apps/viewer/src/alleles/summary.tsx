import {
  BINS,
  changeOf,
  count,
  type Explanation,
  explain,
  heldSentence,
  histogram,
  LOSS_WORDS,
  marginUnit,
  movedWords,
  position,
  spreadWords,
  type TraitLoss,
} from "@flockwork/analysis";
import type { Genome } from "@flockwork/core";
import type { JSX } from "preact";
import { tightening, usePlayed } from "../background/played.ts";
import { tickText } from "../charts/axes.ts";
import { handTuned } from "../flocks/names.ts";
import { colourOf, type RunViewProps, termsOf } from "../pages/run-view.ts";
import { refereeIn, whyNoMargin } from "../referee.ts";
import type { Colour } from "../theme.ts";
import { useConsent } from "../ui/consent.tsx";
import { Card, Table, Working } from "../ui/parts.tsx";
import { Estimate } from "../ui/verdict.tsx";
import type { Charted } from "./character-card.tsx";
import type { Population } from "./tracks.ts";

/** A histogram the size of a line of text, over that of generation 0. */
function Strip(props: Charted & { populations: Genome[][]; colours: Colour[] }): JSX.Element {
  const { character, locus, populations, colours } = props;
  const shares = populations.map((genomes) =>
    histogram(genomes.map(character.of), locus).map((bin) => bin.count / genomes.length),
  );
  const most = Math.max(...shares.flat());
  const mark = BINS * position(character.handTuned, locus);
  return (
    <div class="strip">
      <small>{tickText(Number(locus.min.toPrecision(2)))}</small>
      <svg
        viewBox={`0 0 ${BINS} 1`}
        preserveAspectRatio="none"
        role="img"
        aria-label={`Where ${character.name} lies, now and at the start`}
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

function Loss({ trait, most }: { trait: TraitLoss; most: number }): JSX.Element {
  const { loss, verdict } = trait;
  return (
    <div class={`loss ${verdict}`}>
      <span>
        <i style={{ width: `${(100 * Math.max(0, loss.mean)) / most || 0}%` }} />
      </span>
      <Estimate value={loss} />
      <small>{LOSS_WORDS[verdict]}</small>
    </div>
  );
}

/** Every trait or gene on one line: where it is, how it moved, and what the champion loses without it. */
export function Summary(
  props: RunViewProps & { shown: Charted[]; first: Genome[]; now: Population },
): JSX.Element {
  const { run, side, shown, first, now } = props;
  const { experiment, summary } = run;
  const ofTraits = shown[0].character.kind === "trait";
  const terms = termsOf(props);
  const obstacle =
    summary.status === "running"
      ? "What matters is tested once the run has stopped."
      : whyNoMargin(terms, summary.ownFitness);
  const { granted, button } = useConsent(experiment, (shown.length + 1) * experiment.test.matches);
  const testable = ofTraits && !obstacle;
  const genome = testable && granted ? side.champion : null;
  const { data, error, early, ...progress } = usePlayed(
    JSON.stringify([genome, genome && terms.champions]),
    async (evaluator, show: (estimate: Explanation | null) => void) =>
      genome &&
      tightening(experiment.test.matches, show, (matches) =>
        explain(refereeIn(terms, evaluator, summary.ownFitness), genome, matches),
      ),
  );
  const most = Math.max(...(data?.traits ?? []).map(({ loss }) => Math.abs(loss.mean)));
  const colours: Colour[] = ["wall", colourOf(props), handTuned(experiment, side.flock).colour];
  const held = heldSentence(experiment, {
    flock: side.flock,
    companions: Object.keys(terms.champions),
  });
  const rows = shown.map(({ character, locus }) => {
    const change = changeOf(character, first, now.genomes);
    const trait = data?.traits.find(({ name }) => name === character.name);
    return [
      character.name,
      <Strip key="strip" {...{ character, locus, colours }} populations={[first, now.genomes]} />,
      movedWords(change, character),
      spreadWords(change),
      ...(genome ? [trait && <Loss trait={trait} most={most} />] : []),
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
            `Generation ${now.generation}, over generation 0 in grey. The line is hand-tuned.`,
            "Mean",
            "Spread",
            ...(genome ? ["The champion’s loss if it is put back"] : []),
          ]}
          rows={rows}
        />
      </div>
      {genome && (early || !data) && !error && (
        <Working
          what={
            early
              ? "These are early estimates, and they tighten as more matches are played…"
              : "Putting each trait back to hand-tuned…"
          }
          {...progress}
        />
      )}
      {testable && button && <div class="toolbar">To see what matters: {button}</div>}
      <p class="about">
        {data
          ? `A loss is what the champion loses if that trait is put back to hand-tuned. It is in ${marginUnit(data.unit)}, with its 95 % interval, paired on ${count(data.seeds, "test seed")}. One trait in twenty may seem clear by luck. ${held} `
          : ofTraits && `${error ?? obstacle ?? ""} `}
        A mean is against hand-tuned, and a spread against generation 0’s. They say what the picture
        shows, not what caused it.
      </p>
    </Card>
  );
}
