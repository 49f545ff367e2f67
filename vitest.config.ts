import { defineConfig } from "vitest/config";

/** The app keeps its state in modules, and the others mock one, so each file gets its modules anew. */
const ISOLATED = [
  "src/app/**/*.test.{ts,tsx}",
  "src/api/index.test.ts",
  "src/core/plugins/plugins.test.ts",
];

export default defineConfig({
  test: {
    maxWorkers: "100%",
    // Many tests start CPython or a child process, which takes seconds on a busy machine.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    projects: [
      {
        extends: true,
        test: {
          name: "engine",
          include: ["{src,test}/**/*.test.{ts,tsx}"],
          exclude: ISOLATED,
          // The files of one worker share its modules, so CPython starts once in each.
          isolate: false,
          globalSetup: "test/support/globalSetup.ts",
        },
      },

      { extends: true, test: { name: "isolated", include: ISOLATED } },
    ],
  },
});
