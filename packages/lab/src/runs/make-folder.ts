import { existsSync, mkdirSync } from "node:fs";

/** Makes a folder and those above it. On Windows, asking for the root of a drive would be an error. */
export function makeFolder(path: string): void {
  if (!existsSync(path)) mkdirSync(path, { recursive: true });
}
