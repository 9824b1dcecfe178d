// A wall is a grid of small matches, its tiles, which all play at the same time.

import { atItsMost, type Fixture, type Scenario, stepsOf } from "@flockwork/core";
import type { ComponentChildren, JSX } from "preact";
import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { wholeNumberIn } from "../browser/route.ts";
import { useSize } from "../browser/size.ts";
import { usePalette } from "../browser/theme.ts";
import { drawMatch } from "../drawing/draw-match.ts";
import { contextOf } from "../drawing/drawing.ts";
import { startView } from "../drawing/framing.ts";
import { panesOf, shapeOf } from "../drawing/layout.ts";
import type { FlockLabels } from "../flocks/match-labels.ts";
import { boidsIn } from "../flocks/sizes.ts";
import { LockstepMatches } from "../matches/lockstep-matches.ts";
import { liveSnapshot } from "../matches/snapshot.ts";
import { useRenderer } from "../space/renderer.ts";
import { usePlayback, usualSpeed } from "./playback.ts";
import { PlaybackControls } from "./playback-controls.tsx";

export interface Tile {
  fixture: Fixture;
  caption: ComponentChildren;
  description: string;
  href: string;
  faint?: boolean;
  marked?: boolean;
}

/**
 * In milliseconds: the most time spent on simulation in each frame, and the longest that the old picture stays up while
 * the matches catch up with a jump in time.
 */
const [PLAYING, STALE] = [20, 400];
/** In pixels. `below` is the room that the wall leaves under itself. */
const SIZES = { gap: 6, caption: 20, narrowest: 104, below: 64 };
const MOST = { tiles: 32, fewestTiles: 4, boids: 12_000, zoom: 8 };

/** How many matches of a scenario a wall can keep moving. */
export function mostTiles(scenario: Scenario): number {
  return Math.min(
    MOST.tiles,
    Math.max(MOST.fewestTiles, Math.floor(MOST.boids / boidsIn(scenario))),
  );
}

/** The fewest columns with which all tiles fit the room, unless that makes them too small. */
function columnsFor(tiles: number, shape: number, width: number, height: number): number {
  const widthWith = (columns: number): number => (width + SIZES.gap) / columns - SIZES.gap;
  const heightWith = (columns: number): number =>
    Math.ceil(tiles / columns) * (widthWith(columns) / shape + SIZES.caption + SIZES.gap);
  let columns = 1;
  while (
    columns < tiles &&
    heightWith(columns) > height &&
    widthWith(columns + 1) >= SIZES.narrowest
  )
    columns++;
  return columns;
}

/** Plays its tiles in a loop. All walls share one set of kernels, so a page can show only one wall at a time. */
export function Wall(props: {
  scenario: Scenario;
  labels: FlockLabels;
  tiles: Tile[];
  query: URLSearchParams;
  /** The wall's greatest height in pixels. By default it may fill the rest of the screen. */
  highest?: number;
}): JSX.Element {
  const { scenario, labels, tiles, query } = props;
  const palette = usePalette();
  const list = useRef<HTMLOListElement>(null);
  const { width } = useSize(list);
  const { world } = atItsMost(scenario);
  const renderer = useRenderer(world.depth !== null);
  const steps = stepsOf(world);
  const playback = usePlayback(
    steps,
    usualSpeed(world) / world.dt,
    wholeNumberIn(query, "step", steps),
    true,
  );
  const { time } = playback;
  const fixtures = useMemo(() => JSON.stringify(tiles.map(({ fixture }) => fixture)), [tiles]);
  const { lockstep, camera } = useMemo(() => {
    const lockstep = new LockstepMatches(scenario, JSON.parse(fixtures));
    // The rest of the match is not known yet, so the camera is chosen from its start. All tiles have the same seed, and
    // so the same start.
    lockstep.reach(0, PLAYING);
    return { lockstep, camera: startView(liveSnapshot(lockstep.worlds[0], labels, 0), MOST.zoom) };
  }, [fixtures]);
  const room =
    props.highest ?? Math.max(240, innerHeight - (list.current?.offsetTop ?? 0) - SIZES.below);
  const shape = shapeOf(world).width / shapeOf(world).height;
  const columns = columnsFor(tiles.length, shape, width, room);
  const across = Math.floor(Math.min((width + SIZES.gap) / columns - SIZES.gap, room * shape));

  const [behind, setBehind] = useState(0);
  const drawn = useRef(0);
  useLayoutEffect(() => {
    const there = lockstep.reach(Math.ceil(time), PLAYING);
    // Matches may end long before their time, and then there is nothing more to watch.
    if (playback.playing && lockstep.worlds.every(({ over }) => over)) playback.restart();
    const again = there ? 0 : requestAnimationFrame(() => setBehind(behind + 1));
    const canvases =
      there || performance.now() - drawn.current > STALE
        ? list.current?.querySelectorAll("canvas")
        : [];
    for (const [i, canvas] of (across > 0 ? [...(canvases ?? [])] : []).entries()) {
      const snapshot = liveSnapshot(lockstep.worlds[i], labels, time);
      const tile = { width: across, height: across / shape };
      const [pane] = panesOf(tile, [world], camera, () => 0);
      const ctx = contextOf(canvas, tile.width, tile.height);
      const own = snapshot.scenario.world;
      ctx.fillStyle = palette.surface;
      if (own.width < world.width || own.height < world.height)
        ctx.fillRect(0, 0, tile.width, tile.height);
      drawMatch(ctx, snapshot, pane, { palette, renderer });
      drawn.current = performance.now();
    }
    return () => cancelAnimationFrame(again);
  });

  const items = useMemo(
    () =>
      tiles.map(({ caption, description, href, faint, marked }, i) => (
        <li key={i} class={`${faint ? "faint" : ""} ${marked ? "marked" : ""}`}>
          <a href={href}>
            <canvas role="img" aria-label={description} style={{ aspectRatio: shape }} />
            <span>{caption}</span>
          </a>
        </li>
      )),
    [tiles],
  );
  return (
    <>
      <ol
        ref={list}
        class="wall"
        style={{ gridTemplateColumns: `repeat(${columns}, minmax(0, ${across}px))` }}
      >
        {items}
      </ol>
      <PlaybackControls playback={playback} steps={steps} dt={world.dt} />
    </>
  );
}
