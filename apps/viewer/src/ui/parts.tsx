import type { RunStatus } from "@flockwork/analysis";
import type { ComponentChildren, JSX } from "preact";
import type { Colour } from "../browser/theme.ts";
import { shortName } from "../flocks/labels.ts";
import type { FlockLabels } from "../flocks/match-labels.ts";

export function Card(props: {
  title: ComponentChildren;
  about?: ComponentChildren;
  children: ComponentChildren;
}): JSX.Element {
  return (
    <section class="card">
      <h2>{props.title}</h2>
      {props.about && <p class="about">{props.about}</p>}
      {props.children}
    </section>
  );
}

export function Status({ status }: { status: RunStatus }): JSX.Element {
  const tone = { running: "live", finished: "good", interrupted: "", failed: "bad", killed: "bad" };
  return <span class={`badge ${tone[status]}`}>{status}</span>;
}

export function Swatch({ colour }: { colour: Colour }): JSX.Element {
  return <i class="swatch" style={{ background: `var(--${colour})` }} />;
}

/** The names of a match's flocks, each after its colour. One flock alone needs none. */
export function FlockLegend({ labels }: { labels: FlockLabels }): JSX.Element {
  const flocks = Object.values(labels);
  return (
    <>
      {flocks.length > 1 &&
        flocks.map((flock) => (
          <span key={flock.name} class="key">
            <Swatch colour={flock.colour} />
            {shortName(flock)}
          </span>
        ))}
    </>
  );
}

/** A dotted name that wraps after a dot, rather than in the middle of a word. */
export function Dotted({ name }: { name: string }): JSX.Element {
  return <>{name.split(/(?<=\.)/).map((part, i) => [i > 0 && <wbr key={part} />, part])}</>;
}
