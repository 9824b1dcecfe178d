import { count } from "@flockwork/analysis";
import { atItsMost, type Scenario, stepsOf } from "@flockwork/core";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { boidsIn } from "../flocks/sizes.ts";

/** The most work that a page does without asking first. It takes one thread about half a minute. */
const MOST_UNCONFIRMED_BOID_STEPS = 400_000_000;

/**
 * Says whether a page may play this many matches. If they would take long, that is false until the reader presses the
 * returned button. A second press stops the work.
 */
export function useConfirmation(
  scenario: Scenario,
  matches: number,
): { allowed: boolean; button: JSX.Element | null } {
  const [asked, setAsked] = useState(false);
  if (
    matches * stepsOf(atItsMost(scenario).world) * boidsIn(scenario) <=
    MOST_UNCONFIRMED_BOID_STEPS
  )
    return { allowed: true, button: null };
  const button = (
    <button type="button" aria-pressed={asked} onClick={() => setAsked(!asked)}>
      Play the {count(matches, "match", "matches")} that this takes
    </button>
  );
  return { allowed: asked, button };
}
