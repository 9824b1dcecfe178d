import type { JSX } from "preact";

/** The words that every page takes for granted. It is one line high until it is opened. */
export function Glossary(): JSX.Element {
  return (
    <details class="about glossary">
      <summary>What boid, genome, hand-tuned and seed mean</summary>
      <p>
        A <b>boid</b> is one simulated animal, which steers by a few rules. A <b>gene</b> is a
        number in those rules, and a <b>genome</b> is a full set of genes. The <b>hand-tuned</b>{" "}
        genome is the one that was written in the experiment, before any search. A <b>match</b> is
        one simulation, from start to end. A <b>seed</b> is a number that fixes all random choices,
        so the same seed gives the same match or run again.
      </p>
    </details>
  );
}
