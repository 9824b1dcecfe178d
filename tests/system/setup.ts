import { CHROMIUM, FIREFOX, locate, PYTHON, REDIS } from "./programs.ts";

/** Installs any missing program once, before all tests, since a package manager cannot be run twice at the same time. */
export default function setup(): void {
  locate(CHROMIUM);
  locate(FIREFOX);
  locate(REDIS);
  locate(PYTHON);
}
