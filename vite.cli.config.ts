import { defineConfig } from "vite";

// The command line, with everything bundled, so that it needs no packages to run.
export default defineConfig({
  publicDir: false,
  ssr: { noExternal: true },
  build: {
    ssr: "src/cli/main.ts",
    target: "node20",
    outDir: "dist/cli",
    rolldownOptions: { output: { entryFileNames: "mroscope.js" } },
  },
});
