import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { otherNotices } from "./otherNotices.js";

const PACKAGE_FOLDER = /^\0?(.*node_modules\/(?:@[^/]+\/)?[^/]+)\//;
const NOTICE_FILE = /^(licen[cs]e|copying|notice|thirdpartynotices)/i;
/** Style sheets and exported pictures hold these, which are no modules. */
const FONTS = ["@fontsource-variable/inter", "@fontsource/jetbrains-mono"];
/** These are published with their own dependencies compiled in. */
const PREBUNDLED = /\/(d3-dag|monaco-editor)$/;

/** @param {string} folder */
function manifestOf(folder) {
  return JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
}

/** @param {string} folder @returns {string[]} */
function withDependencies(folder) {
  const folders = Object.keys(manifestOf(folder).dependencies ?? {}).flatMap(
    (name) =>
      [join(folder, "node_modules", name), join("node_modules", name)].find(existsSync) ?? [],
  );
  return [folder, ...folders.flatMap(withDependencies)];
}

/** @param {string} folder */
function noticeOf(folder) {
  const { name, version, license } = manifestOf(folder);
  const texts = readdirSync(folder)
    .filter((file) => NOTICE_FILE.test(file))
    .map((file) => readFileSync(join(folder, file), "utf8").trim());
  return [`${name} ${version} (${license})`, ...texts].join("\n\n");
}

/**
 * Writes the licences of all that a build bundles. Vite's own list leaves out workers and fonts.
 * `collector` goes into the builds of workers, which end before `writer` writes.
 * @param {{ isApp: boolean }} options
 */
export function notices({ isApp }) {
  const folders = new Set(FONTS.map((name) => join("node_modules", name)));
  /** @param {import("vite").Rolldown.OutputBundle} bundle */
  const collect = (bundle) => {
    for (const output of Object.values(bundle)) {
      for (const id of output.type === "chunk" ? output.moduleIds : []) {
        const folder = PACKAGE_FOLDER.exec(id.replaceAll("\\", "/"))?.[1];
        if (!folder) continue;
        for (const one of PREBUNDLED.test(folder) ? withDependencies(folder) : [folder])
          folders.add(one);
      }
    }
  };
  return {
    /** @returns {import("vite").Plugin} */
    collector: () => ({ name: "collect-notices", generateBundle: (_, bundle) => collect(bundle) }),
    /** @returns {import("vite").Plugin} */
    writer: () => ({
      name: "write-notices",
      generateBundle(_, bundle) {
        collect(bundle);
        const all = [
          ...otherNotices({ isApp }),
          ...[...new Set([...folders].map(noticeOf))].sort(),
        ];
        const source = `${all.join(`\n\n${"=".repeat(80)}\n\n`)}\n`;
        this.emitFile({ type: "asset", fileName: "THIRD-PARTY-NOTICES.txt", source });
      },
    }),
  };
}
