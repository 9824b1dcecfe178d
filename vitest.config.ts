import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["{packages,apps}/*/src/**/*.test.ts", "tests/**/*.test.ts"],
    globalSetup: "tests/system/setup.ts",
    testTimeout: 180_000,
    hookTimeout: 300_000,
  },
});
