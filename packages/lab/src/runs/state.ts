// What the table `run` of a run file holds: the rows `header`, `state` and `test`.

import {
  type Atlas,
  atlasOf,
  type CellTest,
  type Comparison,
  type Race,
  type RunGoal,
  type RunStatus,
  type StopReason,
} from "@flockwork/analysis";
import type { FlockName, Genome } from "@flockwork/core";
import type { ChampionRecord, Checkpoint, Cohort, Experiment } from "@flockwork/ga";
import { fitnessOf, leadFlockOf, takesOwnFitness } from "@flockwork/ga";

/** The `state` row of a run file, rewritten with each generation. */
export interface RunState {
  status: Exclude<RunStatus, "killed">;
  stoppedBy: StopReason | null;
  goal: RunGoal;
  seconds: number;
  digest: string;
  checkpoint: Checkpoint;
  /** Generations in which all of the lead flock's genomes had the same fitness. */
  tied: number;
  /** The same count for each other flock that evolves. */
  othersTied?: Record<FlockName, number>;
  /** The user's own fitness function, if the run has one. */
  fitness?: { name: string; sha256: string };
}

/** A champion against its opponent, and what it takes to replay that. */
export interface ChampionTest {
  comparison: Comparison;
  genomes: [Genome, Genome];
  seeds: number[];
  /** Two for each seed. */
  hashes: string[];
}

/** The `test` row, which is that of the lead flock's champion. */
export interface RunTest extends ChampionTest {
  /** Where several flocks evolve: the tests of the other champions, and a race for each pair. */
  others?: Record<FlockName, ChampionTest>;
  races?: Race[];
  /** Each evolving flock's champion after the last generation's challenge, if the run had one. */
  titles?: (ChampionRecord | null)[];
  /** One for each filled cell of an atlas. */
  cells?: CellTest[];
}

/** The `header` row, which never changes. */
export interface RunHeader {
  engine: number;
  /** The names of the parts of the lead flock's fitness. */
  parts: string[];
}

export interface RunContents {
  experiment: Experiment;
  header: RunHeader;
  state: RunState;
  test: RunTest | null;
}

/** The counts of tied generations after one more generation. */
export function withTies(
  { tied, othersTied }: RunState,
  [lead, ...others]: Cohort[],
): Pick<RunState, "tied" | "othersTied"> {
  const ties = ({ members }: Cohort): number =>
    Number(members.every(({ fitness }) => fitness === members[0].fitness));
  const counts = others.map((one) => [one.flock, (othersTied?.[one.flock] ?? 0) + ties(one)]);
  return {
    tied: tied + ties(lead),
    ...(others.length > 0 && { othersTied: Object.fromEntries(counts) }),
  };
}

/** The champion of each evolving flock, with its validation record. */
export function championRecordsOf({ state, test }: RunContents): (ChampionRecord | null)[] {
  return test?.titles ?? state.checkpoint.sides.map(({ title }) => title);
}

export function testOf({ state, test }: RunContents, flock: FlockName): ChampionTest | undefined {
  return flock === state.checkpoint.sides[0].flock ? (test ?? undefined) : test?.others?.[flock];
}

/** The names of the parts of a flock's fitness. */
export function partsOf({ experiment, header, state }: RunContents, flock: FlockName): string[] {
  const lead = leadFlockOf(experiment);
  const shares = state.fitness ? takesOwnFitness(experiment, flock) : flock === lead;
  return shares ? header.parts : fitnessOf(experiment, flock).parts;
}

/** The run's atlas, or null if its experiment has none. */
export function atlasIn({ experiment, state, test }: RunContents): Atlas | null {
  const [{ archive }] = state.checkpoint.sides;
  return archive ? atlasOf(experiment, archive, test?.cells) : null;
}
