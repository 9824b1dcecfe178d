import type { Fixture } from "@flockwork/core";
import type { JSX } from "preact";
import { setQuery } from "../browser/route.ts";
import { Select } from "./fields.tsx";

export function MatchChoice({
  matches,
  match,
}: {
  matches: { fixture: Fixture }[];
  match: number;
}): JSX.Element {
  return (
    <Select
      label="Match"
      value={match}
      onChange={(value) => setQuery({ match: value, step: null })}
      options={matches.map(({ fixture }, i) => [
        i,
        `${i + 1}: seed ${fixture.seed}${fixture.swapped ? ", sides swapped" : ""}`,
      ])}
    />
  );
}
