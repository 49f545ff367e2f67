import { nodeBuild } from "./scripts/nodeBuild.js";

export default nodeBuild({ entry: "src/cli/main.ts", outDir: "dist/cli", name: "mroscope.js" });
