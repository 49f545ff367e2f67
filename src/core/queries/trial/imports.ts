import { parse } from "../../syntax/parse";
import type { Statement } from "../../syntax/tree";
import { assignedTargets, dottedName, visitScope } from "../../syntax/walk";
import { linesOf, replaced } from "./statement";

/** The names that a module's own statements bind before an offset. */
export function namesBound(body: readonly Statement[], before: number): Set<string> {
  const names = new Set<string>();
  visitScope(body, (node) => {
    if (node.start >= before) return;
    if (node.kind === "class" || node.kind === "def") names.add(node.name);
    if (node.kind === "import" || node.kind === "from") {
      for (const { name, alias } of node.names) names.add(alias ?? rootOf(name));
    }
    for (const target of assignedTargets(node)) names.add(dottedName(target) ?? "");
  });
  return names;
}

export function rootOf(dotted: string): string {
  return dotted.split(/[.[]/, 1)[0] ?? dotted;
}

export function importOf({ base, module }: { base: string; module: string }): string {
  return base.startsWith(`${module}.`)
    ? `import ${module}`
    : `from ${module} import ${rootOf(base)}`;
}

/** Writes the statements after the last import above an offset, or else above the first code. */
export function withImports(text: string, before: number, statements: readonly string[]): string {
  if (statements.length === 0) return text;
  const above = parse(text).body.filter(({ start }) => start < before);
  const last = above.findLast(({ kind }) => kind === "import" || kind === "from");
  const code = above.find((node) => node.kind !== "expression" || node.value.kind !== "constant");
  const at = last ? linesOf(text, last).end : code ? linesOf(text, code).start : 0;
  const lines = `${[...new Set(statements)].join("\n")}\n${last ? "" : "\n\n"}`;
  return replaced(text, { start: at, end: at }, lines);
}
