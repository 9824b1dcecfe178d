import type { FlockName, Scenario } from "@flockwork/core";
import type { JSX } from "preact";
import { setQuery } from "../browser/route.ts";
import { flockColour } from "../flocks/colours.ts";
import { Select } from "./fields.tsx";
import { Swatch } from "./parts.tsx";

/** The keys of the URL's query that apply to one flock only. They are dropped when another flock is chosen. */
const OF_ONE_FLOCK = "genes first second slot match step cell final meets era otherEra".split(" ");

/** Chooses the flock that a page is about. With fewer than two, there is nothing to choose. */
export function FlockSwitch(props: {
  label: string;
  scenario: Scenario;
  flocks: FlockName[];
  flock: FlockName;
}): JSX.Element | null {
  const { label, scenario, flocks, flock } = props;
  if (flocks.length < 2) return null;
  const dropped = Object.fromEntries(OF_ONE_FLOCK.map((key) => [key, null]));
  return (
    <div class="switch">
      <Select
        label={label}
        value={flock}
        options={flocks.map((name) => [name, name])}
        onChange={(chosen) => setQuery({ ...dropped, flock: chosen })}
      />
      <Swatch colour={flockColour(scenario, flock)} />
    </div>
  );
}
