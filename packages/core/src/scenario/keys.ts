// Reads and sets a scenario's numbers by dotted keys, such as `food.patches`, and draws those under `randomise`.

import { between, stream } from "../math/random.ts";
import type { Scenario } from "./scenario.ts";

/** The keys that take whole numbers. */
const WHOLE = /^(\w+\.(patches|count|catches)|flocks\.\w+\.(size|hunts\.catches))$/;

/** Splits a key at its dots. The name of a setting, such as `flee.range`, stays in one piece. */
export function pathOf(key: string): string[] {
  const [, head, setting] = /^(.*\bsettings)\.(.+)$/.exec(key) ?? [];
  return head ? [...head.split("."), setting] : key.split(".");
}

export function valueAt(data: unknown, path: readonly PropertyKey[]): unknown {
  return path.reduce(
    (held, key) => (Object.hasOwn(Object(held), key) ? Object(held)[key] : undefined),
    data,
  );
}

/** Whether a dotted key is null, or lies in a section that is. */
export function isUnset(data: unknown, key: string): boolean {
  const path = pathOf(key);
  return path.some((_, i) => valueAt(data, path.slice(0, i + 1)) === null);
}

/** A copy with some numbers changed. The parts that are not changed are shared with the original. */
export function withNumbers<T>(data: T, numbers: [key: string, value: number][]): T {
  const put = (held: unknown, [key, ...rest]: string[], value: number): unknown =>
    key === undefined
      ? value
      : { ...(held as object), [key]: put(valueAt(held, [key]), rest, value) };
  return numbers.reduce((changed, [key, value]) => put(changed, pathOf(key), value) as T, data);
}

/**
 * The scenario with its `randomise` numbers drawn for a seed. Each key has a random stream of its own, so adding a
 * key does not change the draws of the others.
 */
export function drawnFor(scenario: Scenario, seed: number): Scenario {
  return withNumbers(
    scenario,
    Object.entries(scenario.randomise).map(([key, [least, most]]) => {
      const random = stream(seed, `randomise ${key}`);
      return [
        key,
        WHOLE.test(key)
          ? Math.floor(between(random, least, most + 1))
          : between(random, least, most),
      ];
    }),
  );
}

/**
 * The scenario with every `randomise` number at its maximum, to ask whether it can have food, predators or obstacles.
 */
export function atItsMost(scenario: Scenario): Scenario {
  return withNumbers(
    scenario,
    Object.entries(scenario.randomise).map(([key, [, most]]) => [key, most]),
  );
}
