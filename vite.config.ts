import react from "@vitejs/plugin-react";
import { defineConfig } from "vite";
import { offline } from "./scripts/offlinePlugin.js";
import { pyodideFiles } from "./scripts/pyodidePlugin.js";

export default defineConfig({
  // Relative URLs let the site work under any sub-path.
  base: "./",
  plugins: [react(), pyodideFiles(), offline()],
  worker: { format: "es" },
  // Monaco is one large chunk, which loads after the first picture.
  build: { outDir: "dist/app", chunkSizeWarningLimit: 4000 },
});
