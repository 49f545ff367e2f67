import react from "@vitejs/plugin-react";
import { defineConfig } from "vite";
import { pyodideFiles } from "./scripts/pyodidePlugin.js";

export default defineConfig({
  // Relative URLs let the site work under any sub-path.
  base: "./",
  plugins: [react(), pyodideFiles()],
  worker: { format: "es" },
  build: { outDir: "dist/app" },
});
