import { parse } from "../../syntax/parse";
import type { ClassStatement, ParsedFile, Range, Statement } from "../../syntax/tree";
import { childBlocks } from "../../syntax/walk";

/** Why a trial cannot be written as code, in words for the user. */
export class TrialError extends Error {}

export function findClass(
  body: readonly Statement[],
  nameStart: number,
): ClassStatement | undefined {
  const node = body.findLast(({ start }) => start <= nameStart);
  if (!node) return undefined;
  if (node.kind === "class" && node.nameRange.start === nameStart) return node;
  const blocks = node.kind === "class" || node.kind === "def" ? [node.body] : childBlocks(node);
  return findClass(blocks.flat(), nameStart);
}

/** A class statement, by the offset of its name, which no edit inside the statement moves. */
export function readClass(
  text: string,
  nameStart: number,
): { parsed: ParsedFile; node: ClassStatement } {
  const parsed = parse(text);
  const node = findClass(parsed.body, nameStart);
  if (!node || node.broken) throw new TrialError("This statement cannot be edited from here.");
  return { parsed, node };
}

export function replaced(text: string, { start, end }: Range, replacement: string): string {
  return text.slice(0, start) + replacement + text.slice(end);
}

/** The whole lines of a statement, with its decorators and its last line's ending. */
export function linesOf(text: string, node: Statement): Range {
  const [decorator] = "decorators" in node ? node.decorators : [];
  const first = decorator ? text.lastIndexOf("@", decorator.start) : node.start;
  const ending = text.indexOf("\n", text.slice(0, node.end).trimEnd().length);
  return {
    start: text.slice(0, first).lastIndexOf("\n") + 1,
    end: ending < 0 ? text.length : ending + 1,
  };
}
