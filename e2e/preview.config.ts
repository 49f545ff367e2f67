import { defineConfig } from "vite";

// Every test loads the site anew, and compressing it each time costs more than sending it.
export default defineConfig({
  build: { outDir: "dist/app" },
  preview: { headers: { "Content-Encoding": "identity" } },
});
