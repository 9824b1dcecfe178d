// The two kinds of prey, and how their genes differ.

import game from "../game.json" with { type: "json" };

/** A gene that is not named keeps its hand-tuned value. */
export const PREY = { "hand-tuned": { genes: {} }, evolved: game.blue };
export type Prey = keyof typeof PREY;

export const otherPrey = (prey: Prey): Prey => (prey === "evolved" ? "hand-tuned" : "evolved");

const HAND_TUNED = {
  ...game.experiment.flocks.blue.genes,
  "dodge.gain": game.experiment.define.forces.dodge.genes.gain,
};

/** Each of these genes is the strength of one urge. */
const URGES: [gene: keyof typeof HAND_TUNED, urge: string][] = [
  ["dodge.gain", "swerving out of the hawk’s path"],
  ["flee.gain", "flying straight away from the hawk"],
  ["obstacles.gain", "keeping clear of trees"],
  ["centre.gain", "staying close together"],
  ["matching.gain", "flying the same way as their neighbours"],
  ["repulsion.gain", "giving each other room"],
];

/** Describes the two urges that evolution changed by the largest factor. */
export function lessons(): string[] {
  return URGES.map(([gene, urge]) => ({ urge, ratio: game.blue.genes[gene] / HAND_TUNED[gene] }))
    .sort((a, b) => Math.abs(Math.log(b.ratio)) - Math.abs(Math.log(a.ratio)))
    .slice(0, 2)
    .map(({ urge, ratio }) => {
      const [care, strength] =
        ratio > 1
          ? ["more", `${Number(ratio.toPrecision(2))} times`]
          : ["less", `only ${Math.round(100 * ratio)}%`];
      return `They care ${care} about ${urge}. That urge is ${strength} as strong as in the hand-tuned prey.`;
    });
}
