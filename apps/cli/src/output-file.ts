import { closeSync, openSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { causeOf, FlockworkError, InputError, isRunPath, makeFolder } from "@flockwork/lab";

/** Makes a file, and hands `produce` the function that appends to it. */
export function writeOutput<T>(path: string, produce: (append: (text: string) => void) => T): T {
  if (isRunPath(path))
    throw new InputError(`${path} is named like a run, which is never overwritten.`);
  const writing = <R>(step: () => R): R => {
    try {
      return step();
    } catch (error) {
      throw new FlockworkError(`Cannot write ${path}: ${causeOf(error)}.`);
    }
  };
  const file = writing(() => {
    makeFolder(dirname(path));
    return openSync(path, "w");
  });
  try {
    return produce((text) => writing(() => writeFileSync(file, text)));
  } finally {
    closeSync(file);
  }
}
