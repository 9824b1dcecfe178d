import { figure, quantile } from "@flockwork/analysis";

/** Does some work, and returns the boid-steps in it. */
export type Contender = (round: number) => number | Promise<number>;

/**
 * Boid-steps a second for each contender in each round, after one round of warming up. The
 * contenders take turns, so a busy spell on the machine slows them all alike.
 */
export async function race<Name extends string>(
  contenders: Record<Name, Contender>,
  rounds: number,
): Promise<Record<Name, number[]>> {
  const entries = Object.entries<Contender>(contenders);
  const speeds = Object.fromEntries(entries.map(([name]) => [name, [] as number[]]));
  for (let round = 0; round <= rounds; round++) {
    for (const [name, work] of entries) {
      const started = performance.now();
      const boidSteps = await work(round);
      if (round > 0) speeds[name].push((1000 * boidSteps) / (performance.now() - started));
    }
  }
  return speeds as Record<Name, number[]>;
}

export function median(values: number[]): number {
  return quantile(values, 0.5);
}

/** The median over the rounds of one contender's speed as a multiple of another's. */
export function ratio(speeds: number[], baseline: number[]): number {
  return median(speeds.map((speed, round) => speed / baseline[round]));
}

export function millions(speeds: number[]): string {
  return `${figure(median(speeds) / 1e6)} million boid-steps a second`;
}

export function report(name: string, value: string | number, target = ""): void {
  const text = typeof value === "number" ? figure(value) : value;
  console.log(`  ${name.padEnd(50)}${text}${target && `   (target: ${target})`}`);
}
