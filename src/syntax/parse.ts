import type { ParsedFile, Statement, SyntaxProblem } from "../model/syntax";
import { visitScope } from "../model/syntaxWalk";
import { parseBlock } from "./blocks";
import { Cursor } from "./cursor";
import { tokenize } from "./tokenizer";

/** Never throws: a line with an error becomes a problem, and the rest is still read. */
export function parse(text: string): ParsedFile {
  const problems: SyntaxProblem[] = [];
  const cursor = new Cursor(text, tokenize(text), problems);
  const body = parseBlock(cursor, -1);
  reportStrayReturns(cursor, body);
  problems.sort((first, second) => first.start - second.start);
  return { text, lineStarts: findLineStarts(text), body, problems };
}

function reportStrayReturns(cursor: Cursor, body: Statement[]): void {
  // After another error, a `return` may only seem to be outside its function.
  if (cursor.problems.some((problem) => !problem.validInPython2)) return;
  visitScope(body, (node) => {
    if (node.kind === "return") cursor.report("'return' outside function", node);
    else if (node.kind === "class") reportStrayReturns(cursor, node.body);
  });
}

function findLineStarts(text: string): number[] {
  const starts = [0];
  const lineBreak = /\r\n?|\n/g;
  while (lineBreak.test(text)) starts.push(lineBreak.lastIndex);
  return starts;
}
