import { CHROMIUM, FIREFOX, locate, PYTHON, REDIS } from "./programs.ts";

/** Once before all tests, since a package manager serves one caller at a time. */
export default function setup(): void {
  locate(CHROMIUM);
  locate(FIREFOX);
  locate(REDIS);
  locate(PYTHON);
}
