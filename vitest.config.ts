import { availableParallelism } from "node:os";
import { defineConfig } from "vitest/config";

/** These change or watch what a whole process shares, so each gets a process of its own. */
const ISOLATED = ["tests/new-words.test.ts", "tests/game-loop.test.ts"];

const system = {
  testTimeout: 180_000,
  hookTimeout: 300_000,
  expect: { poll: { timeout: 20_000 } },
  restoreMocks: true,
  // Node loads the built files itself, as it does for users, and that is much quicker.
  server: { deps: { external: [/\/dist\/[^/]+\.js\b/] } },
};

export default defineConfig({
  test: {
    // Most end-to-end tests wait on one process, or on a clock, so it takes more workers than cores to use them.
    maxWorkers: availableParallelism() + 1,
    forceRerunTriggers: ["**/packages/core/assembly/**", "**/presets/*.yaml"],
    projects: [
      {
        test: {
          name: "unit",
          include: ["{packages,apps}/*/src/**/*.test.ts"],
          globalSetup: "tests/system/unit-setup.ts",
          // They share no state, and loading each file's imports anew would take most of the time.
          isolate: false,
          testTimeout: 60_000,
        },
      },
      {
        test: {
          ...system,
          name: "system",
          include: ["tests/**/*.test.ts"],
          exclude: [...ISOLATED, "**/node_modules/**"],
          globalSetup: "tests/system/setup.ts",
          // The files that one worker runs share the built command and its threads, which V8 then has to compile only once.
          isolate: false,
        },
      },
      { test: { ...system, name: "isolated", include: ISOLATED } },
    ],
  },
});
