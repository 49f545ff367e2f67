import { defineConfig } from "vite";
import { notices } from "./scripts/noticesPlugin.js";

// The command line, with everything bundled, so that it needs no packages to run.
export default defineConfig({
  publicDir: false,
  plugins: [notices({ isApp: false }).writer()],
  ssr: { noExternal: true },
  build: {
    ssr: "src/cli/main.ts",
    target: "node20",
    outDir: "dist/cli",
    rolldownOptions: { output: { entryFileNames: "mroscope.js" } },
  },
});
