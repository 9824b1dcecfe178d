// The kernel's two hot loops take features as an argument. Each usual set of features gets a copy with
// that argument fixed, which the compiler strips of all else. Any other set tests its features as it goes.

import * as Feature from "../packages/core/src/kernel/features.ts";

const { CONE, CONSTANT, CROWDED, ELSEWHERE, FALLING, FLOCKMATES, LINEAR, MEAN, NEAREST, OFFSETS } =
  Feature;
const {
  PARTS,
  PUSH,
  PUSH_INVERSE,
  PUSH_SEEN,
  PUSH_UNIT,
  RELATIVE,
  SELF,
  SQUARED,
  VELOCITIES,
  WRAP,
} = Feature;

const MOVING = OFFSETS | VELOCITIES | SELF;
const UNIT_PUSH = PUSH | PUSH_UNIT;

/** Each with and without a view and wrapping. */
const SCANS = [
  FLOCKMATES,
  MOVING,
  MOVING | PUSH,
  MOVING | UNIT_PUSH,
  MOVING | PUSH | PUSH_INVERSE | PUSH_SEEN,
  OFFSETS,
  NEAREST,
  UNIT_PUSH,
  OFFSETS | SELF | UNIT_PUSH,
].flatMap((scan) => [0, CONE, WRAP, CONE | WRAP].map((more) => scan | more));

const PULLS = [
  MEAN | SQUARED,
  MEAN | ELSEWHERE | FALLING,
  CROWDED | PARTS | FALLING,
  SQUARED | FALLING,
  MEAN | FALLING,
  MEAN | LINEAR,
  MEAN | RELATIVE | LINEAR,
  MEAN | PARTS | LINEAR,
  PARTS | LINEAR,
  LINEAR,
  CONSTANT,
];

/** A function that gives the variant for some features. */
function chooser(
  head: string,
  usual: number[],
  general: string,
  variant: (features: number | string) => string,
): string {
  const cases = usual.map((features) => `case ${features}: return ${variant(features)};`);
  return [
    `export function ${head} {`,
    "switch (features) {",
    ...cases,
    "}",
    `return ${variant(general)};`,
    "}",
  ].join("\n");
}

/** The text of assembly/variants.generated.ts. */
export function kernelVariants(): string {
  return `import { Pull, Scan } from "./layout.generated";
import { Loop, senseFour } from "./pairs";
import { Pulling, pullWith } from "./pull";
${chooser("loopFor(features: i32): Loop", SCANS, "scan.features", (features) => `(scan: Scan, row: usize): void => senseFour(${features}, scan, row)`)}
${chooser("pullingFor(features: i32): Pulling", PULLS, "pull.features", (features) => `(pull: Pull): bool => pullWith(${features}, pull)`)}
`;
}
