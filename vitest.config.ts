import { availableParallelism } from "node:os";
import { defineConfig } from "vitest/config";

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
          name: "system",
          include: ["tests/**/*.test.ts"],
          globalSetup: "tests/system/setup.ts",
          // The files of a worker share the built command and its threads, which are then warm.
          isolate: false,
          // Node loads the built files itself, as it does for users, and that is much quicker.
          server: { deps: { external: [/\/dist\/[^/]+\.js\b/] } },
          testTimeout: 180_000,
          hookTimeout: 300_000,
          expect: { poll: { timeout: 20_000 } },
        },
      },
    ],
  },
});
