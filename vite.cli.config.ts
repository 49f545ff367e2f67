import { mergeConfig } from "vite";
import { nodeBuild } from "./scripts/nodeBuild.js";
import { recorder } from "./scripts/recorderPlugin.js";

const build = nodeBuild({ entry: "src/cli/main.ts", outDir: "dist/cli", name: "mroscope.js" });

export default mergeConfig(build, { plugins: [recorder()] });
