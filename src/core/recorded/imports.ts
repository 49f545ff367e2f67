import type { ParsedFile, Statement } from "../syntax/tree";
import { visitScope } from "../syntax/walk";

function namesImportedBy(node: Statement): string[] {
  if (node.kind === "import") return node.names.map(({ name }) => name);
  if (node.kind !== "from" || node.level > 0) return [];
  return [node.module, ...node.names.map(({ name }) => `${node.module}.${name}`)];
}

/** What may be modules from outside the project, among its top-level imports, with their parents. */
export function outsideImports(files: readonly { path: string; parsed: ParsedFile }[]): string[] {
  const packages = new Set(
    files.map(({ path }) => /^(?:src\/)?([^/]+)\/__init__\.py$/.exec(path)?.[1]),
  );
  const modules = new Set<string>();
  for (const { parsed } of files) {
    visitScope(parsed.body, (node) => {
      for (const name of namesImportedBy(node)) {
        const parts = name.split(".");
        if (packages.has(parts[0])) continue;
        parts.forEach((_, last) => modules.add(parts.slice(0, last + 1).join(".")));
      }
    });
  }
  return [...modules];
}
