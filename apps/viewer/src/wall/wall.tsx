import { atItsMost, type Fixture, type Scenario, stepsOf } from "@flockwork/core";
import type { ComponentChildren, JSX } from "preact";
import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import type { Cast } from "../flocks/cast.ts";
import { boidsIn } from "../flocks/sizes.ts";
import { drawMatch } from "../player/draw-match.ts";
import { startView } from "../player/framing.ts";
import { panesOf, shapeOf } from "../player/layout.ts";
import { usePlayback, usualSpeed } from "../player/playback.ts";
import { contextOf } from "../player/stage.ts";
import { Transport } from "../player/transport.tsx";
import { wholeIn } from "../route.ts";
import { useRenderer } from "../space/renderer.ts";
import { usePalette } from "../theme.ts";
import { useSize } from "../ui/size.ts";
import { momentIn } from "./moment.ts";
import { Troupe } from "./troupe.ts";

export interface Tile {
  fixture: Fixture;
  caption: ComponentChildren;
  description: string;
  href: string;
  faint?: boolean;
  marked?: boolean;
}

/** In milliseconds: the share of a frame that goes to playing, and how long a jump may leave the old picture up. */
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

/** Matches side by side, at one moment and over and over. A page has room for one wall at a time. */
export function Wall(props: {
  scenario: Scenario;
  cast: Cast;
  tiles: Tile[];
  query: URLSearchParams;
  /** In pixels. By default it has the rest of the screen. */
  highest?: number;
}): JSX.Element {
  const { scenario, cast, tiles, query } = props;
  const palette = usePalette();
  const list = useRef<HTMLOListElement>(null);
  const { width } = useSize(list);
  const { world } = atItsMost(scenario);
  const renderer = useRenderer(world.depth !== null);
  const steps = stepsOf(world);
  const playback = usePlayback(
    steps,
    usualSpeed(world) / world.dt,
    wholeIn(query, "step", steps),
    true,
  );
  const { time } = playback;
  const fixtures = useMemo(() => JSON.stringify(tiles.map(({ fixture }) => fixture)), [tiles]);
  const { troupe, camera } = useMemo(() => {
    const troupe = new Troupe(scenario, JSON.parse(fixtures));
    // Nothing is recorded, so the start has to frame the whole match. All tiles share a seed, and so a start.
    troupe.reach(0, PLAYING);
    return { troupe, camera: startView(momentIn(troupe.worlds[0], cast, 0), MOST.zoom) };
  }, [fixtures]);
  const room =
    props.highest ?? Math.max(240, innerHeight - (list.current?.offsetTop ?? 0) - SIZES.below);
  const shape = shapeOf(world).width / shapeOf(world).height;
  const columns = columnsFor(tiles.length, shape, width, room);
  const across = Math.floor(Math.min((width + SIZES.gap) / columns - SIZES.gap, room * shape));

  const [behind, setBehind] = useState(0);
  const drawn = useRef(0);
  useLayoutEffect(() => {
    const there = troupe.reach(Math.ceil(time), PLAYING);
    // Matches may end long before their time, and then there is nothing more to watch.
    if (playback.playing && troupe.worlds.every(({ over }) => over)) playback.restart();
    const again = there ? 0 : requestAnimationFrame(() => setBehind(behind + 1));
    const canvases =
      there || performance.now() - drawn.current > STALE
        ? list.current?.querySelectorAll("canvas")
        : [];
    for (const [i, canvas] of (across > 0 ? [...(canvases ?? [])] : []).entries()) {
      const moment = momentIn(troupe.worlds[i], cast, time);
      const tile = { width: across, height: across / shape };
      const [pane] = panesOf(tile, [world], camera, () => 0);
      const ctx = contextOf(canvas, tile.width, tile.height);
      const own = moment.scenario.world;
      ctx.fillStyle = palette.surface;
      if (own.width < world.width || own.height < world.height)
        ctx.fillRect(0, 0, tile.width, tile.height);
      drawMatch(ctx, moment, pane, { palette, renderer });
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
      <Transport playback={playback} steps={steps} dt={world.dt} />
    </>
  );
}
