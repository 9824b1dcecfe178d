import type { PresetList } from "@flockwork/analysis";
import { differingKeys, scenarioOf } from "@flockwork/ga";
import { Fragment, type JSX } from "preact";
import { useMemo } from "preact/hooks";
import { href } from "../../browser/route.ts";
import { LiveArena } from "../../player/live-arena.tsx";

type PresetEntry = PresetList[0];

/** Cues and ranges only give a search more to tune, so with hand-tuned genes they change nothing in a match. */
function fliesAlike(one: PresetEntry, other: PresetEntry): boolean {
  return differingKeys(scenarioOf(one.experiment), scenarioOf(other.experiment)).every(({ key }) =>
    /\.(cues|ranges|frozen|evolve)\b/.test(key),
  );
}

function studioOf({ name }: PresetEntry): string {
  return href(["studio"], { preset: name });
}

/** One card for each match. Presets that differ only in their search are listed on the card of the first. */
export function Gallery({ presets }: { presets: PresetList }): JSX.Element {
  const cards = useMemo(
    () =>
      presets
        .map((preset) => presets.filter((other) => fliesAlike(preset, other)))
        .filter(([first], i) => first === presets[i]),
    [presets],
  );
  const inGroup = (heading: string): PresetEntry[][] =>
    cards.filter(([{ group }]) => group === heading);
  // The largest group comes first.
  const groups = [...new Set(presets.map(({ group }) => group))].sort(
    (a, b) => inGroup(b).length - inGroup(a).length,
  );
  return (
    <>
      {groups.map((heading) => (
        <Fragment key={heading}>
          <h3 class="group">{heading}</h3>
          <div class="gallery">
            {inGroup(heading).map(([preset, ...alike]) => (
              <section key={preset.name} class="card">
                <a href={studioOf(preset)}>
                  <LiveArena experiment={preset.experiment} description="" small />
                  <h4>{preset.name}</h4>
                  <p class="about">{preset.about}</p>
                </a>
                {alike.length > 0 && (
                  <p class="about">
                    The same match with another search:{" "}
                    {alike.map((one, i) => [
                      i > 0 && ", ",
                      <a key={one.name} href={studioOf(one)} title={one.about}>
                        {one.name}
                      </a>,
                    ])}
                    .
                  </p>
                )}
              </section>
            ))}
          </div>
        </Fragment>
      ))}
    </>
  );
}
