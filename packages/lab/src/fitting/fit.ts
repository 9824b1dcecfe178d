// Builds the experiment that fits a model to some tracks. Each of its matches is a window: a short stretch of the
// tracks, which the model has to forecast from its first frame. The length of a window is the horizon.

import { parse } from "node:path";
import { count, figure, LOWEST_ERROR } from "@flockwork/analysis";
import {
  clamp,
  configOf,
  type FlockName,
  forecastErrors,
  keyOf,
  leadIn,
  PREDATORS,
  type Split,
  sectionNames,
  sectionOf,
  sizeKeyOf,
  type TracksConfig,
  valueAt,
} from "@flockwork/core";
import type { Experiment } from "@flockwork/ga";
import { InputError } from "../errors/errors.ts";
import { printable } from "../errors/suggest.ts";
import { mergedData, presetSources } from "../experiment/overrides.ts";
import type { Section, Source } from "../input/source.ts";
import { type LoadOptions, loadExperiment, loadSource, ownSource } from "../loading/load.ts";
import { keepTracks } from "../runs/tracks-digest.ts";
import { type Measured, measureGroups } from "../tracks/measure.ts";
import { readTracks } from "../tracks/read.ts";
import type { NoteListener } from "../tracks/track-file.ts";
import { assignGroups, groupsByFlock } from "./assign-groups.ts";
import { generalModel } from "./general-model.ts";
import { bestLookBack, checkedSplit, horizonOf } from "./timing.ts";
import { worldFor } from "./world.ts";

/** This many frames are enough to tell how fast and how close together the animals are. */
const SAMPLED_FRAMES = 300;
/** Unless the model sets `world.dt`, a window has one step for each frame, within these bounds. */
const STEPS = { least: 4, most: 50 };
/** A recorded speed may exceed the true one by this factor, since positions are rounded. */
const ROUNDING = 1.01;

export interface FitOptions extends Pick<LoadOptions, "overrides" | "defaults"> {
  /** Receives notes on how the tracks were read, and on what the model takes from them. */
  tell: NoteListener;
  warn(text: string): void;
}

/** The section `tracks` of some sources, with its defaults. */
export function tracksConfigIn(sources: Source[]): TracksConfig {
  const own = sources.map((source) => ({
    ...source,
    problems: [],
    data: { tracks: valueAt(mergedData([source]), ["tracks"]) },
  }));
  const overrides = [
    { name: "the defaults", data: { tracks: {} } },
    ...own.filter(({ data }) => data.tracks),
    { name: "the defaults", data: { "tracks.data": null } },
  ];
  return loadExperiment("blank", { overrides }).tracks as TracksConfig;
}

/** A search that suits a fit. A window of many animals says more than one of a few, so fewer of them are played. */
function searchFor({ atOnce }: Measured): Section {
  return {
    ga: {
      strategy: "cma-es",
      population: 16,
      matches: clamp(Math.round(600 / atOnce), 10, 40),
      generations: 60,
      arena: "separate",
      racing: false,
      patience: null,
    },
    test: { matches: 2 * clamp(Math.round(15_000 / atOnce), 100, 1000) },
  };
}

/** Warns of a model whose speeds or sight do not suit the recorded animals, as happens when their units differ. */
function scaleWarnings(experiment: Experiment, flock: FlockName, { usual }: Measured): string[] {
  const { speed, sight, ranges } = configOf(experiment, flock);
  const [most, furthest] = [ranges["speed.max"]?.[1] ?? speed.max, ranges.sight?.[1] ?? sight];
  const mend = (key: string): string =>
    `Change ${keyOf(flock)}.${key}, or convert the tracks' units with tracks.scale.`;
  return [
    most * ROUNDING < usual.fast &&
      `The top speed of ${flock} is ${figure(most)}, but one recorded move in twenty is faster than ${figure(usual.fast)}. ${mend("speed.max")}`,
    (ranges["speed.min"]?.[0] ?? speed.min) > Math.max(usual.speed / 2, usual.slow * ROUNDING) &&
      `The least speed of ${flock} is ${figure(speed.min)}, but one recorded move in twenty is slower than ${figure(usual.slow)}. ${mend("speed.min")}`,
    usual.spacing !== null &&
      furthest < usual.spacing &&
      `The sight of ${flock} is ${figure(furthest)}, but an animal's nearest neighbour is usually ${figure(usual.spacing)} away, so most boids see nobody. ${mend("sight")}`,
  ].filter((text) => text !== false);
}

function splitNote({ unit, blocks }: Split): string {
  const of = (wanted: string): number => blocks.filter(({ purpose }) => purpose === wanted).length;
  const all =
    unit === "recording"
      ? `Of ${count(blocks.length, "recording")},`
      : `The tracks are cut into ${blocks.length} stretches of time that do not overlap. Of those,`;
  return `${all} the search learns from ${of("training")}, picks its best fit on ${of("validation")}, and is tested on ${of("test")}.`;
}

/** With no `model`, it uses a general one that is scaled to the tracks. */
export function fitExperiment(
  model: string | object | undefined,
  paths: string[],
  { overrides = [], defaults = [], tell: say, warn }: FitOptions,
): Experiment {
  const tell: NoteListener = (note) => say(printable(note));
  const given = model === undefined ? undefined : ownSource(model);
  const own = [...(given ? [given.source] : []), ...overrides];
  const config = tracksConfigIn(own);
  const { tracks, notes, trace } = readTracks(paths, config);
  for (const note of notes) tell(note);
  const byUser = (...path: string[]): unknown => valueAt(mergedData(own), path) ?? undefined;
  const stated = (...path: string[]): unknown =>
    valueAt(mergedData(given ? [...presetSources(own), ...own] : own), path) ?? undefined;

  const known = [...new Set(["blue", "red", PREDATORS, ...Object.keys(Object(stated("flocks")))])];
  const assigned = assignGroups(tracks, config.flocks, known);
  const groups = groupsByFlock(assigned);
  const measured = new Map(
    [...groups].map(([flock, names]) => [flock, measureGroups(tracks, names, SAMPLED_FRAMES)]),
  );
  const blue = measured.get("blue") as Measured;
  const frames = horizonOf(tracks, config.horizon);
  const horizon = frames / tracks.fps;
  const source = given ?? {
    source: {
      name: "the general model",
      data: generalModel(blue, [...groups.keys()].slice(1), horizon),
    },
    name: parse(paths[0]).name,
  };

  const matchingKeys: Section = {
    "food.patches": 0,
    "obstacles.count": 0,
    "world.depth": tracks.dimensions === 3 ? (stated("world", "depth") ?? 1e6) : null,
  };
  for (const flock of new Set([...known, ...groups.keys()]))
    Object.assign(matchingKeys, {
      [sizeKeyOf(flock)]: measured.get(flock)?.atOnce ?? 0,
      [`${keyOf(flock)}.start`]: { x: null, y: null, z: null },
      ...(!groups.has(flock) && { [`${keyOf(flock)}.evolve`]: false }),
      ...(!known.includes(flock) && { [`${keyOf(flock)}.forces`]: [] }),
      ...(byUser(...keyOf(flock).split("."), "score") === undefined && {
        [`${keyOf(flock)}.score`]: null,
      }),
    });
  const withTracks = (data: Section): Source[] => [
    ...overrides,
    { name: "the tracks", data: matchingKeys },
    { name: "the tracks", data },
  ];
  const digest = keepTracks(tracks);
  const kept = { digest, shift: byUser("tracks", "data", "shift") ?? [0, 0] };
  const plain = loadSource(source, { overrides: withTracks({ tracks: { data: kept } }) });

  const flying = [...groups.keys()].filter((flock) => sectionOf(plain, flock).evolve);
  if (flying.length === 0)
    throw new InputError(
      "No flock of the tracks evolves in the model, so there is nothing to fit. Set flocks.blue.evolve to true.",
    );
  if (flying.every((flock) => measured.get(flock)?.speed === 0))
    throw new InputError(
      `No animal of ${flying.join(" or ")} moves from one frame to the next, so there is nothing to fit. To see how the tracks are read, use "flockwork measure".`,
    );
  if (groups.size === 1 && blue.atOnce === 1)
    warn("No two animals are ever seen together, so the fit can say nothing about social forces.");
  const [hidden] = forecastErrors.filter(({ name }) => Object.hasOwn(plain.define.measures, name));
  if (hidden)
    throw new InputError(
      `A fit needs the built-in measure ${hidden.name}, so give the model's own measure another name.`,
    );
  for (const [flock, names] of groups)
    tell(
      `${names.join() === flock ? `The flock ${flock}` : `The ${names.length > 1 ? "groups" : "group"} ${names.join(" and ")} ${names.length > 1 ? "are" : "is"} the flock ${flock}, which`} has ${count(measured.get(flock)?.atOnce ?? 0, "animal")} at most, and ${flying.includes(flock) ? "is fitted" : "follows its tracks"}.`,
    );
  const absent = sectionNames(plain).filter(
    (flock) => !groups.has(flock) && Number(stated(...sizeKeyOf(flock).split("."))) > 0,
  );
  const dropped = [
    ...absent.map((flock) => `the flock ${flock}`),
    ...(Number(stated("food", "patches")) > 0 ? ["food"] : []),
    ...(Number(stated("obstacles", "count")) > 0 ? ["scattered obstacles"] : []),
  ];
  if (dropped.length > 0)
    tell(`The fit leaves out what the model has and the tracks lack: ${dropped.join(", ")}.`);

  const edges = stated("world", "edges");
  const worldOptions = {
    sized: stated("world", "width") !== undefined || (trace && given !== undefined),
    walled: edges !== undefined && edges !== "wrap",
    travel: 2 * blue.usual.fast * horizon,
  };
  const { keys, shift } = worldFor(plain, tracks, worldOptions, tell);
  const split = checkedSplit(
    tracks,
    frames,
    flying.map((flock) => groups.get(flock) ?? []),
  );
  const back =
    config.lookBack === null
      ? bestLookBack(tracks, split, frames, groups.get(flying[0]) ?? [])
      : clamp(Math.round(config.lookBack * tracks.fps), 1, Infinity);
  const dt = stated("world", "dt");
  const steps =
    dt === undefined
      ? Math.min(STEPS.most, frames * Math.ceil(STEPS.least / frames))
      : Math.max(1, Math.round(horizon / plain.world.dt));
  tell(
    `Each forecast looks ${figure(horizon)} s ahead, in ${count(steps, "step")}. It starts with the velocities of the last ${figure(back / tracks.fps)} s${config.lookBack === null ? ", the span with which flying straight on forecasts best" : ""}.`,
  );
  if (back > leadIn(frames))
    tell("Near the start of a recording or a stretch, it looks back only as far as that goes.");
  tell(splitNote(split));
  if (byUser("score") === undefined && byUser("fitness") !== undefined)
    warn(
      "A fit lowers the error of its forecasts, so the weights under fitness are not used. To fit by something else, give a score.",
    );

  const timing = {
    "world.dt": horizon / steps,
    "world.duration": horizon,
    "world.settle": plain.world.settle < horizon ? plain.world.settle : 0,
  };
  const fitted = {
    tracks: { flocks: assigned, horizon, lookBack: back / tracks.fps, data: { digest, shift } },
    ...(byUser("score") === undefined && { score: LOWEST_ERROR }),
  };
  const experiment = loadSource(source, {
    evolving: true,
    warn,
    defaults: [{ name: "the fit", data: searchFor(blue) }, ...defaults],
    overrides: [...withTracks(keys), { name: "the tracks", data: { ...timing, ...fitted } }],
  });
  for (const flock of flying)
    for (const text of scaleWarnings(experiment, flock, measured.get(flock) as Measured))
      warn(text);
  return experiment;
}
