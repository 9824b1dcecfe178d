import { readdirSync, statSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { causeOf, InputError, isRunPath, withRun } from "@flockwork/lab";

/** The runs that the dashboard was given. Folders are read afresh, so new runs appear. */
export class Catalog {
  private readonly files: string[] = [];
  private readonly folders: string[] = [];

  constructor(paths: string[]) {
    for (const path of new Set(paths)) {
      let isFolder: boolean;
      try {
        isFolder = statSync(path).isDirectory();
      } catch (error) {
        throw new InputError(`Cannot read ${path}: ${causeOf(error)}.`);
      }
      // Among several, a damaged run is listed with its error. Alone, it leaves nothing to show.
      if (!isFolder && paths.length === 1) withRun(path, () => {});
      (isFolder ? this.folders : this.files).push(path);
    }
  }

  /** Paths by id. An id is a file's name, or its path as given where two names are the same. */
  runs(): Map<string, string> {
    const inFolders = this.folders.flatMap((folder) =>
      namesIn(folder)
        .filter(isRunPath)
        .map((name) => join(folder, name)),
    );
    const paths = new Map([...this.files, ...inFolders].map((path) => [resolve(path), path]));
    const byName = new Map<string, number>();
    for (const path of paths.values())
      byName.set(basename(path), (byName.get(basename(path)) ?? 0) + 1);
    return new Map(
      [...paths.values()].map((path) => [
        byName.get(basename(path)) === 1 ? basename(path) : path,
        path,
      ]),
    );
  }
}

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder).sort(new Intl.Collator("en", { numeric: true }).compare);
  } catch {
    // A folder that has gone since the start holds no runs.
    return [];
  }
}
