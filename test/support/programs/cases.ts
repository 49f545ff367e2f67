import { readdirSync, readFileSync } from "node:fs";

const texts = import.meta.glob<string>("../../cases/imports/**/*.py", {
  query: "?raw",
  import: "default",
  eager: true,
});

/** The files of each folder in `test/cases/imports`, by the folder's name. */
export const IMPORT_CASES: Record<string, Record<string, string>> = {};

for (const [path, text] of Object.entries(texts)) {
  const [name = "", ...rest] = path.split("/").slice(4);
  (IMPORT_CASES[name] ??= {})[rest.join("/")] = text;
}

/** The text of every Python file in `test/cases`, in the order of their paths. */
export function caseTexts(): string[] {
  return readdirSync("test/cases", { recursive: true, encoding: "utf8" })
    .filter((name) => name.endsWith(".py"))
    .sort()
    .map((name) => readFileSync(`test/cases/${name}`, "utf8"));
}
