import { count } from "@flockwork/analysis";
import { atItsMost, type Scenario, stepsOf } from "@flockwork/core";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { boidsIn } from "../flocks/sizes.ts";

/** About half a minute of one thread. */
const UNASKED_BOID_STEPS = 400_000_000;

/** Whether a page may play so many matches. If that is long work, it gets a button to ask with, and to stop with. */
export function useConsent(
  scenario: Scenario,
  matches: number,
): { granted: boolean; button: JSX.Element | null } {
  const [asked, setAsked] = useState(false);
  if (matches * stepsOf(atItsMost(scenario).world) * boidsIn(scenario) <= UNASKED_BOID_STEPS)
    return { granted: true, button: null };
  const button = (
    <button type="button" aria-pressed={asked} onClick={() => setAsked(!asked)}>
      Play the {count(matches, "match", "matches")} that this takes
    </button>
  );
  return { granted: asked, button };
}
