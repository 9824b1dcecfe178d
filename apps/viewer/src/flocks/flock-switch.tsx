import type { FlockName, Scenario } from "@flockwork/core";
import type { JSX } from "preact";
import { setQuery } from "../route.ts";
import { Select, Swatch } from "../ui/parts.tsx";
import { flockColour } from "./colours.ts";

/** The keys of an address that mean something for one flock only. */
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
