import { figure, type RunDetail } from "@flockwork/analysis";
import { ENGINE_VERSION, type FlockName } from "@flockwork/core";
import { type Cohort, matchesOf, ranking } from "@flockwork/ga";
import type { JSX } from "preact";
import { ask, isReport, runPath, useLoaded } from "../api.ts";
import { Player } from "../player/player.tsx";
import type { Showing } from "../player/recording.ts";
import { setQuery, wholeIn } from "../route.ts";
import { NumberField, Select } from "../ui/parts.tsx";
import { Await, Notice } from "../ui/states.tsx";
import type { RunViewProps } from "./run-view.ts";

interface Choice {
  /** Undefined for the champion. */
  generation?: number;
  slot?: number;
  match?: number;
  beside?: number;
}

interface Programme {
  showings: Showing[];
  matches: { fixture: Showing["fixture"]; hash: string }[];
  match: number;
  /** The generation's genomes, unless the champion is shown. */
  genomes?: { cohort: Cohort; slot: number };
}

async function programmeOf(
  run: RunDetail,
  side: RunViewProps["side"],
  choice: Choice,
): Promise<Programme> {
  const { flock } = side;
  const cohortOf = (generation: number): Promise<Cohort> => ask(runPath(run.id, flock, generation));
  const { generation: championGeneration = 0, slot: championSlot = 0 } =
    (flock === "red" ? run.summary.redChampion : run.summary.champion) ?? {};
  let title = "The champion, in a test match";
  // With no rival, every other test match is the hand-tuned flock's.
  let matches = run.testMatches.filter(
    ({ fixture }, i) => flock === "blue" && (fixture.genomes?.red || i % 2 === 0),
  );
  let genomes: Programme["genomes"];
  if (choice.generation !== undefined) {
    const cohort = await cohortOf(choice.generation);
    const [best] = ranking(cohort.members);
    const slot = Math.min(choice.slot ?? best, cohort.members.length - 1);
    title = `Generation ${choice.generation}, ${slot === best ? "the best" : `genome ${slot}`}`;
    matches = matchesOf(cohort, slot, run.experiment.ga);
    genomes = { cohort, slot };
  } else if (matches.length === 0) {
    title = `The champion, in generation ${championGeneration}`;
    matches = matchesOf(await cohortOf(championGeneration), championSlot, run.experiment.ga);
  }
  const match = Math.min(choice.match ?? 0, matches.length - 1);
  const showings: Showing[] = [{ title, ...matches[match] }];
  if (choice.beside !== undefined)
    showings.push(besideOf(showings[0], flock, choice.beside, await cohortOf(choice.beside)));
  return { showings, matches, match, genomes };
}

/** Another generation's best in the same match, which the run never played and has no hash of. */
function besideOf(
  { fixture }: Showing,
  flock: FlockName,
  generation: number,
  { members }: Cohort,
): Showing {
  const genomes = { ...fixture.genomes, [flock]: [members[ranking(members)[0]].genome] };
  return { title: `Generation ${generation}, the best`, fixture: { ...fixture, genomes } };
}

export function Replay({ run, side, query }: RunViewProps): JSX.Element {
  const last = run.summary.generations - 1;
  const choice: Choice = {
    generation: wholeIn(query, "g", last),
    slot: wholeIn(query, "slot", Number.POSITIVE_INFINITY),
    match: wholeIn(query, "match", Number.POSITIVE_INFINITY),
    beside: wholeIn(query, "beside", last),
  };
  const loaded = useLoaded(JSON.stringify(choice), () => programmeOf(run, side, choice));
  const choose = (changes: Record<string, string | number | null>): void =>
    setQuery({ ...changes, step: null });
  return (
    <Await loaded={loaded} what="the match">
      {({ showings, matches, match, genomes }) => (
        <>
          <div class="toolbar">
            {!isReport && (
              <Select
                label="Show"
                value={genomes ? "generation" : "champion"}
                options={[
                  ["champion", "The champion"],
                  ["generation", "A generation"],
                ]}
                onChange={(value) =>
                  choose({ g: value === "champion" ? null : last, slot: null, match: null })
                }
              />
            )}
            {genomes && (
              <>
                <NumberField
                  label={`Generation, 0 to ${last}`}
                  value={choice.generation}
                  max={last}
                  onChange={(g) => choose({ g, slot: null })}
                />
                <Select
                  label="Genome"
                  value={genomes.slot}
                  onChange={(slot) => choose({ slot })}
                  options={ranking(genomes.cohort.members).map((slot, place) => [
                    slot,
                    `${place === 0 ? "Best" : `Rank ${place + 1}`}: genome ${slot}, fitness ${figure(genomes.cohort.members[slot].fitness)}`,
                  ])}
                />
              </>
            )}
            <Select
              label="Match"
              value={match}
              onChange={(value) => choose({ match: value })}
              options={matches.map(({ fixture }, i) => [
                i,
                `${i + 1}: seed ${fixture.seed}${fixture.swapped ? ", sides swapped" : ""}`,
              ])}
            />
            {!isReport && (
              <NumberField
                label="Beside generation"
                value={choice.beside}
                max={last}
                placeholder="none"
                onChange={(beside) => choose({ beside })}
              />
            )}
          </div>
          {run.summary.engine !== ENGINE_VERSION && (
            <Notice title="This run was made by another engine" problem>
              It used engine {run.summary.engine} and this is engine {ENGINE_VERSION}, so its
              replays may differ.
            </Notice>
          )}
          <Player scenario={run.experiment} showings={showings} query={query} />
        </>
      )}
    </Await>
  );
}
