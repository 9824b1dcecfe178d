import { existsSync, readdirSync, statSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import {
  causeOf,
  InputError,
  isRunPath,
  isTournamentPath,
  SWEEP_FILE,
  withRun,
} from "@flockwork/lab";

/** Paths by id. An id is a file's name, or its path as given where two names are the same. */
function byId(given: string[]): Map<string, string> {
  const paths = [...new Map(given.map((path) => [resolve(path), path])).values()];
  const nameOf = (path: string): string => basename(resolve(path));
  const uses = new Map<string, number>();
  for (const path of paths) uses.set(nameOf(path), (uses.get(nameOf(path)) ?? 0) + 1);
  return new Map(paths.map((path) => [uses.get(nameOf(path)) === 1 ? nameOf(path) : path, path]));
}

function pathsIn(folder: string): string[] {
  try {
    const names = readdirSync(folder).sort(new Intl.Collator("en", { numeric: true }).compare);
    return names.map((name) => join(folder, name));
  } catch {
    // Every folder was readable at the start, so this one has been removed since, and counts as empty.
    return [];
  }
}

/** What the dashboard was given. Folders are read afresh each time, so new runs appear. */
export class Catalog {
  private readonly files: string[] = [];
  private readonly folders: string[] = [];

  constructor(paths: string[]) {
    for (const path of paths) {
      let isFolder: boolean;
      try {
        isFolder = statSync(path).isDirectory();
        if (isFolder) readdirSync(path);
      } catch (error) {
        throw new InputError(`Cannot read ${path}: ${causeOf(error)}.`);
      }
      // A damaged run among several is listed with its error. If it is the only one, opening it here stops the command.
      if (!isFolder && !isTournamentPath(path) && paths.length === 1) withRun(path, () => {});
      (isFolder ? this.folders : this.files).push(path);
    }
  }

  /** The given runs, those in the given folders, and those of the sweeps among them. */
  runs(): Map<string, string> {
    const found = [...this.folders, ...this.sweeps().values()].flatMap(pathsIn).filter(isRunPath);
    return byId([...this.files.filter((path) => !isTournamentPath(path)), ...found]);
  }

  sweeps(): Map<string, string> {
    return byId(
      [...this.folders, ...this.folders.flatMap(pathsIn)].filter((path) =>
        existsSync(join(path, SWEEP_FILE)),
      ),
    );
  }

  tournaments(): Map<string, string> {
    return byId([...this.files, ...this.folders.flatMap(pathsIn)].filter(isTournamentPath));
  }
}
