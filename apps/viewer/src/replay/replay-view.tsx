import { figure } from "@flockwork/analysis";
import { ENGINE_VERSION } from "@flockwork/core";
import { ranking } from "@flockwork/ga";
import type { JSX } from "preact";
import { useLoaded } from "../api.ts";
import type { RunViewProps } from "../pages/run-view.ts";
import { Player } from "../player/player.tsx";
import { setQuery, wholeIn } from "../route.ts";
import { NumberField, Select } from "../ui/parts.tsx";
import { Await, Notice } from "../ui/states.tsx";
import { MatchChoice } from "./match-choice.tsx";
import { type Choice, programmeOf } from "./programme.ts";

export function ReplayView(props: RunViewProps): JSX.Element {
  const { run, query } = props;
  const last = run.summary.generations - 1;
  const choice: Choice = {
    generation: wholeIn(query, "g", last),
    cell: query.get("cell") ?? undefined,
    final: run.sides.length > 1 && query.has("final"),
    slot: wholeIn(query, "slot", Number.POSITIVE_INFINITY),
    match: wholeIn(query, "match", Number.POSITIVE_INFINITY),
    beside: wholeIn(query, "beside", last),
  };
  const loaded = useLoaded(JSON.stringify(choice), () => programmeOf(props, choice));
  const choose = (changes: Record<string, string | number | null>): void =>
    setQuery({ ...changes, step: null });
  const kinds: [kind: string, text: string, offered: boolean][] = [
    ["champion", "The champion", true],
    ["final", "Blue’s champion against red’s", run.sides.length > 1],
    ["generation", "A generation", true],
    ["cell", `Cell ${choice.cell}`, choice.cell !== undefined],
  ];
  const shown =
    choice.generation !== undefined
      ? "generation"
      : choice.cell
        ? "cell"
        : choice.final
          ? "final"
          : "champion";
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
          label="Beside generation"
          value={choice.beside}
          max={last}
          placeholder="none"
          onChange={(beside) => choose({ beside })}
        />
      </div>
      {run.summary.engine !== ENGINE_VERSION && (
        <Notice title="This run was made by another engine" problem>
          It used engine {run.summary.engine} and this is engine {ENGINE_VERSION}, so its replays
          may differ.
        </Notice>
      )}
      <Await loaded={loaded} what="the match">
        {({ showings }) => <Player scenario={run.experiment} showings={showings} query={query} />}
      </Await>
    </>
  );
}
