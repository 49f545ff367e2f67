/**
 * WebKit runs a worker's entry a second time if a later chunk imports it, so that fails the build.
 * @returns {import("vite").Plugin}
 */
export function unimportedEntry() {
  return {
    name: "unimported-entry",
    generateBundle(_, bundle) {
      const chunks = Object.values(bundle).filter((file) => file.type === "chunk");
      for (const entry of chunks.filter(({ isEntry }) => isEntry)) {
        const importer = chunks.find(({ imports }) => imports.includes(entry.fileName));
        if (importer) this.error(`${importer.fileName} imports the entry ${entry.fileName}.`);
      }
    },
  };
}
