import { defineConfig } from "vitest/config";

const APP_TESTS = "src/app/**/*.test.{ts,tsx}";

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
          exclude: [APP_TESTS],
          // The files of one worker share its modules, so CPython starts once in each.
          isolate: false,
          globalSetup: "test/support/globalSetup.ts",
        },
      },
      // The app keeps its state in modules, so each file gets them anew.
      { extends: true, test: { name: "app", include: [APP_TESTS] } },
    ],
  },
});
