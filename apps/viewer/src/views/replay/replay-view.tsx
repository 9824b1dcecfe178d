import { figure } from "@flockwork/analysis";
import { ENGINE_VERSION } from "@flockwork/core";
import { ranking } from "@flockwork/ga";
import type { JSX } from "preact";
import { setQuery, wholeNumberIn } from "../../browser/route.ts";
import { useLoaded } from "../../data/loaded.ts";
import { Player } from "../../player/player.tsx";
import { blueAndRedOf, type RunViewProps } from "../../run/run-view.ts";
import { NumberField, Select } from "../../ui/fields.tsx";
import { MatchChoice } from "../../ui/match-choice.tsx";
import { Await, Notice } from "../../ui/states.tsx";
import { type Choice, type Meeting, replayPlanOf } from "./replay-plan.ts";

function meetingIn(query: URLSearchParams, last: number): Meeting | undefined {
  const other = query.get("meets");
  const [era, otherEra] = ["era", "otherEra"].map((key) => wholeNumberIn(query, key, last) ?? last);
  return other ? { other, era, otherEra } : undefined;
}

export function ReplayView(props: RunViewProps): JSX.Element {
  const { run, query } = props;
  const last = run.summary.generations - 1;
  const hasFinal = blueAndRedOf(props) !== undefined;
  const choice: Choice = {
    generation: wholeNumberIn(query, "g", last),
    cell: query.get("cell") ?? undefined,
    meeting: meetingIn(query, last),
    final: hasFinal && query.has("final"),
    slot: wholeNumberIn(query, "slot", Number.POSITIVE_INFINITY),
    match: wholeNumberIn(query, "match", Number.POSITIVE_INFINITY),
    beside: wholeNumberIn(query, "beside", last),
  };
  const loaded = useLoaded(JSON.stringify(choice), () => replayPlanOf(props, choice));
  const choose = (changes: Record<string, string | number | null>): void =>
    setQuery({ ...changes, step: null });
  const kinds: [kind: string, text: string, offered: boolean][] = [
    ["champion", "The champion", true],
    ["final", "Blue’s champion against red’s", hasFinal],
    ["generation", "A generation", true],
    ["meeting", "Champions of two generations", choice.meeting !== undefined],
    ["cell", `Cell ${choice.cell}`, choice.cell !== undefined],
  ];
  const shown =
    (["generation", "meeting", "cell"] as const).find((kind) => choice[kind] !== undefined) ??
    (choice.final ? "final" : "champion");
  const { genomes, matches, match } = loaded.data ?? {};
  return (
    <>
      <div class="toolbar">
        <Select
          label="Show"
          value={shown}
          options={kinds.filter(([, , offered]) => offered).map(([kind, text]) => [kind, text])}
          onChange={(kind) =>
            choose({
              g: kind === "generation" ? last : null,
              final: kind === "final" ? 1 : null,
              cell: null,
              meets: null,
              era: null,
              otherEra: null,
              slot: null,
              match: null,
            })
          }
        />
        {shown === "generation" && (
          <NumberField
            label={`Generation, 0 to ${last}`}
            value={choice.generation}
            max={last}
            onChange={(g) => choose({ g, slot: null })}
          />
        )}
        {genomes && (
          <Select
            label="Genome"
            value={genomes.slot}
            onChange={(slot) => choose({ slot })}
            options={ranking(genomes.cohort.members).map((slot, place) => [
              slot,
              `${place + 1}: genome ${slot}, fitness ${figure(genomes.cohort.members[slot].fitness)}`,
            ])}
          />
        )}
        {matches && <MatchChoice matches={matches} match={match ?? 0} />}
        <NumberField
          label="Beside the best of generation"
          value={choice.beside}
          max={last}
          placeholder="none"
          onChange={(beside) => choose({ beside })}
        />
      </div>
      {run.summary.engine !== ENGINE_VERSION && (
        <Notice title="This run was made by another version of the simulation" problem>
          It used engine version {run.summary.engine} and this page has version {ENGINE_VERSION}, so
          a replay may differ from the match that the run played.
        </Notice>
      )}
      <Await loaded={loaded} what="the match">
        {({ shownMatches }) => (
          <Player scenario={run.experiment} shownMatches={shownMatches} query={query} />
        )}
      </Await>
    </>
  );
}
