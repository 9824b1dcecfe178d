// Finds the programs that tests need, or installs them through the system's package manager.

import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

interface Program {
  /** The environment variable that can give the program's path. */
  variable: string;
  /** Commands on the PATH, or absolute paths. */
  names: string[];
  /** Its package, by package manager. */
  packages: Record<string, string>;
}

export const CHROMIUM: Program = {
  variable: "CHROMIUM_PATH",
  names: [
    "chromium",
    "chromium-browser",
    "google-chrome",
    "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
    "/Applications/Chromium.app/Contents/MacOS/Chromium",
  ],
  packages: { "apt-get": "chromium", dnf: "chromium", brew: "google-chrome" },
};

export const FIREFOX: Program = {
  variable: "FIREFOX_PATH",
  names: ["firefox-esr", "firefox", "/Applications/Firefox.app/Contents/MacOS/firefox"],
  packages: { "apt-get": "firefox-esr", dnf: "firefox", brew: "firefox" },
};

export const REDIS: Program = {
  variable: "REDIS_SERVER_PATH",
  names: ["redis-server"],
  packages: { "apt-get": "redis-server", dnf: "redis", brew: "redis" },
};

/** Python runs the manual's example of reading a run, and gives a command a real terminal. */
export const PYTHON: Program = {
  variable: "PYTHON_PATH",
  names: ["python3"],
  packages: { "apt-get": "python3", dnf: "python3", brew: "python" },
};

function onPath(name: string): string | undefined {
  const places = name.startsWith("/")
    ? [name]
    : (process.env.PATH ?? "").split(delimiter).map((folder) => join(folder, name));
  return places.find((place) => existsSync(place));
}

function install({ packages }: Program): void {
  const manager = Object.keys(packages).find(onPath);
  if (!manager) return;
  console.error(
    `Installing the package ${packages[manager]} with ${manager}, which the tests need.`,
  );
  const asRoot = manager === "brew" || process.getuid?.() === 0 ? [] : ["sudo", "-n"];
  const run = (...words: string[]): void => {
    const [command, ...args] = [
      ...asRoot,
      "env",
      "DEBIAN_FRONTEND=noninteractive",
      manager,
      ...words,
    ];
    spawnSync(command, args, { stdio: ["ignore", "ignore", "inherit"] });
  };
  if (manager === "apt-get") run("update");
  run("install", ...(manager === "brew" ? [] : ["-y"]), packages[manager]);
}

export function locate(program: Program): string {
  const find = (): string | undefined =>
    process.env[program.variable] ?? program.names.map(onPath).find(Boolean);
  if (!find()) install(program);
  const path = find();
  if (path) return path;
  throw new Error(
    `Could not find or install ${program.names[0]}. Install the package "${program.packages["apt-get"]}", or set ${program.variable}.`,
  );
}
