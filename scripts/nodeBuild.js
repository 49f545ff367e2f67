import { notices } from "./noticesPlugin.js";

/**
 * Vite's settings for a program with everything bundled, so that it needs no packages to run.
 * @param {{ entry: string, outDir: string, name: string }} program
 * @returns {import("vite").UserConfig}
 */
export function nodeBuild({ entry, outDir, name }) {
  return {
    publicDir: false,
    plugins: [notices({ isApp: false }).writer()],
    ssr: { noExternal: true },
    build: {
      ssr: entry,
      target: "node20",
      outDir,
      // Chunks lie beside the entry, as any of them may look for ../app.
      rolldownOptions: { output: { entryFileNames: name, chunkFileNames: "[name]-[hash].js" } },
    },
  };
}
