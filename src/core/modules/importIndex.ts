import { append } from "../model/append";
import type { ParsedFile } from "../syntax/tree";
import { visitScope } from "../syntax/walk";

/** Finds more than the import statements, such as examples in docstrings, and never fewer. */
const IMPORT = /\b(?:from[ \t\\\r\n]+([^\s.]+)\S*[ \t\\\r\n]+)?import\b((?:\\\r?\n|.)*)/g;

/** The part of a project's file that tells what it imports. */
export interface Importer {
  readonly path: string;
  readonly text: string;
  readonly parsed: ParsedFile;
}

const mentions = new WeakMap<Importer, Set<string>>();

/** The top-level packages that the text may import. */
function mentionedPackages(file: Importer): Set<string> {
  let names = mentions.get(file);
  if (names) return names;
  mentions.set(file, (names = new Set()));
  for (const [, from, rest = ""] of file.text.matchAll(IMPORT)) {
    if (from) names.add(from);
    if (from && !rest.includes(";")) continue;
    for (const name of rest.split(/[\s,.;#\\]+/)) names.add(name);
  }
  return names;
}

/** The first two parts of each absolute import outside functions: `a` and `a.b`. */
function addPrefixes({ body }: ParsedFile, prefixes: Set<string>): void {
  const add = (name: string): void => {
    const parts = name.split(".");
    prefixes.add(parts[0] ?? name).add(parts.slice(0, 2).join("."));
  };
  visitScope(body, (node) => {
    if (node.kind === "import") for (const { name } of node.names) add(name);
    if (node.kind !== "from" || node.level > 0) return;
    for (const { name } of node.names) add(`${node.module}.${name}`);
  });
}

/** Tells whether any file imports `a` or `a.b`, and parses only as many as it takes to know. */
export function importTest(files: readonly Importer[]): (prefix: string) => boolean {
  const found = new Set<string>();
  let unread: Map<string, Importer[]> | undefined;
  const index = (): Map<string, Importer[]> => {
    const byPackage = new Map<string, Importer[]>();
    for (const file of files) {
      for (const name of mentionedPackages(file)) append(byPackage, name, file);
    }
    return byPackage;
  };
  return (prefix) => {
    const suspects = (unread ??= index()).get(prefix.split(".")[0] ?? "") ?? [];
    while (!found.has(prefix)) {
      const file = suspects.pop();
      if (!file) return false;
      addPrefixes(file.parsed, found);
    }
    return true;
  };
}
