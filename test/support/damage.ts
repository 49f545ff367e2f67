import type { ParsedFile, Statement } from "../../src/core/syntax/tree";
import { spanOf, visitScope } from "../../src/core/syntax/walk";

const PIECE = /\w+|\n|[ \t]+|[^]/g;
const INSERTIONS = [
  ..."( ) [ ] { } , : ; . = := -> * ** / @ + ! == += ' \" \\ # _ 0 1 x f b t".split(" "),
  ..."as async await break class def del elif else except for from global if import in lambda"
    .concat(" nonlocal not pass return yield None True")
    .split(" ")
    .map((word) => ` ${word} `),
  "\n",
  "\t",
  " ",
  "    ",
];

/** Deletes, inserts, replaces or swaps one word, mark or line. All numbers wrap around. */
export function mutate(source: string, kind: number, place: number, choice: number): string {
  const pieces = kind % 6 < 4 ? [...(source.match(PIECE) ?? [])] : source.split(/^/m);
  const at = place % pieces.length;
  const insertion = INSERTIONS[choice % INSERTIONS.length] ?? "";
  const other = pieces[choice % pieces.length] ?? "";
  const piece = pieces[at] ?? "";
  pieces[at] = ["", insertion + piece, insertion, other, "", other + piece][kind % 6] ?? "";
  return pieces.join("");
}

export interface Definition {
  kind: "class" | "def";
  /** Dotted, from the top of the file. */
  path: string;
  line: number;
}

export function definitionsOf(file: ParsedFile): Definition[] {
  const found: Definition[] = [];
  const collect = (body: Statement[], prefix: string): void =>
    visitScope(body, (node) => {
      if (node.kind !== "class" && node.kind !== "def") return;
      found.push({ kind: node.kind, path: prefix + node.name, line: spanOf(file, node).line });
      collect(node.body, `${prefix}${node.name}.`);
    });
  collect(file.body, "");
  return found;
}

/** What the damage to one line cost, apart from what that line defines and what is inside that. */
export function lostDefinitions(
  whole: ParsedFile,
  damaged: ParsedFile,
  line: number,
): Definition[] {
  const kept = new Set(definitionsOf(damaged).map(({ path }) => path));
  const all = definitionsOf(whole);
  const own = all.find((definition) => definition.line === line)?.path;
  return all.filter(({ path }) => !kept.has(path) && !`${path}.`.startsWith(`${own}.`));
}
