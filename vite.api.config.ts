import { mergeConfig } from "vite";
import { declarations } from "./scripts/declarationsPlugin.js";
import { nodeBuild } from "./scripts/nodeBuild.js";

const entry = "src/api/index.ts";

export default mergeConfig(nodeBuild({ entry, outDir: "dist/api", name: "index.js" }), {
  plugins: [declarations(entry)],
});
