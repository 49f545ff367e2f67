import react from "@vitejs/plugin-react";
import { defineConfig } from "vite";
import { trimmedFonts } from "./scripts/fontsPlugin.js";
import { notices } from "./scripts/noticesPlugin.js";
import { offline } from "./scripts/offlinePlugin.js";
import { pyodideFiles } from "./scripts/pyodidePlugin.js";
import { unimportedEntry } from "./scripts/workerEntryPlugin.js";

const { collector, writer } = notices({ isApp: true });

export default defineConfig({
  // Relative URLs let the site work under any sub-path.
  base: "./",
  plugins: [react(), pyodideFiles(), trimmedFonts(), writer(), offline()],
  worker: {
    format: "es",
    plugins: () => [collector(), unimportedEntry()],
    // What later chunks share with the entry goes into a chunk of its own.
    rolldownOptions: {
      output: {
        codeSplitting: {
          groups: [{ name: "engine", test: /core.(project.project|model.errors)\.ts/ }],
        },
      },
    },
  },
  // Monaco is one large chunk, which loads after the first picture.
  build: { outDir: "dist/app", chunkSizeWarningLimit: 4000 },
});
