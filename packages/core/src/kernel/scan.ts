// Builds the request for a scan, which is the kernel's neighbour search. assembly/scan.ts performs it.

import { MOST_GROUPED } from "./constants.ts";
import { type Fill, LoadedProgram } from "./loaded-program.ts";
import type { Column, Memory } from "./memory.ts";
import { type Program, TARGETS } from "./program.ts";
import { Request } from "./request.ts";
import { type KeptTargets, Rows } from "./table.ts";
import { type Points, Positions } from "./tables.ts";

/** With fewer targets than this, Verlet lists cost more than they save. */
const FEWEST_TARGETS = 6;
/** The most entries in a scan's Verlet lists. If they could need more, all pairs are tested instead. */
const MOST_LISTED = 1 << 17;
/** The spare columns that assembly/sieve.ts needs. */
const SIEVE_COLUMNS = 4;

/** A program reads this as a column of the targets, to get the entry that each has in its own, unsorted table. */
export const ENTRY = "entry";

/** Where to look for the targets of some observers. */
export interface ScanOptions {
  observers: Points;
  targets: Points;
  space: { width: number; height: number; depth: number; wraps: boolean };
  /** Nothing further than this matters, unless `ownSight` says that each observer's own sight counts too. */
  reach: number;
  ownSight?: boolean;
  /** Lets the kernel keep Verlet lists of the targets within `reach + skin`. They never change a result. */
  verlet?: { reach: number; skin: number; fixed?: boolean };
  /** Keeps the targets with the smallest keys. `nearest` promises that every key is at least its target's distance. */
  keep?: { lists: KeptTargets; nearest: boolean };
}

/** What to do with the targets that are found. */
export interface ScanProgram {
  /** The program for offsets that cross no edge, or for those that may. Both read the same columns of the targets. */
  programOf(wraps: boolean): Program;
  fill: Fill;
  columnOf(name: string): Column;
}

function addProgram(
  memory: Memory,
  request: Request<"scan">,
  wraps: boolean,
  program: ScanProgram,
  moreColumns: number,
): void {
  const { programOf, fill, columnOf } = program;
  const { others } = programOf(false);
  const sources = new Rows(memory, others.length);
  sources.resize(others.length);
  sources.row.set(others.map((name) => (name === ENTRY ? 0 : columnOf(name).byteOffset)));
  memory.mostColumns = Math.max(memory.mostColumns, others.length + moreColumns);
  const bases = memory.integers(others.length);
  request.set("sources", sources);
  request.set("bases", bases.byteOffset);
  for (const way of wraps ? (["direct", "wrapping"] as const) : (["direct"] as const)) {
    const { index, slots } = new LoadedProgram(
      memory,
      programOf(way === "wrapping"),
      (source, name) => (source === TARGETS ? bases : fill(source, name)),
    );
    request.set(way, index);
    request.set(way === "direct" ? "directSlots" : "wrappingSlots", slots);
  }
}

/** The request for a scan. Without a `program` it serves only the kernel's `linkGroups`. */
export function scanOf(
  memory: Memory,
  options: ScanOptions,
  program?: ScanProgram,
): Request<"scan"> {
  const { observers, targets, space, reach, ownSight, verlet, keep } = options;
  const request = new Request(memory, "scan", {
    observers,
    targets,
    width: space.width,
    height: space.height,
    depth: space.depth,
    wraps: Number(space.wraps),
    reach,
    ownSight: Number(ownSight ?? false),
  });
  if (program) addProgram(memory, request, space.wraps, program, keep?.nearest ? SIEVE_COLUMNS : 0);
  if (keep) {
    request.set("keep", keep.lists.ranks.length);
    request.set("keepsNearest", Number(keep.nearest));
    request.set("kept", keep.lists);
    request.set("lastKeys", memory.floats(observers.capacity).byteOffset);
  }
  if (verlet && observers.capacity <= MOST_GROUPED && targets.capacity >= FEWEST_TARGETS) {
    const entries = Math.ceil(observers.capacity / 4) * (targets.capacity + 6);
    request.set("listedReach", verlet.reach);
    request.set("skin", verlet.skin);
    request.set("fixed", Number(verlet.fixed ?? false));
    request.set("verletLists", new Rows(memory, Math.min(entries, MOST_LISTED)));
    request.set("order", new Rows(memory, observers.capacity));
    request.set("observersThen", new Positions(memory, observers.capacity));
    request.set("targetsThen", new Positions(memory, targets.capacity));
  }
  return request;
}
