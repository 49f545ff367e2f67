import { functionCache } from "../../syntax/graft";
import type { ClassStatement, FunctionNode, ParsedFile } from "../../syntax/tree";
import { functionScope, newScope, type LexicalScope, type Position } from "../lexicalScopes";
import { BlockWalker } from "./blockWalker";
import { entryPoint } from "./points";
import type { Ending, Summary } from "./steps";

function summarize(
  node: FunctionNode | ClassStatement | ParsedFile,
  scope: LexicalScope,
  outer?: Position,
): Summary {
  const walker = new BlockWalker();
  const { body } = node;
  const { expressions, choices } = walker;
  const start = entryPoint(scope, outer);
  let ending: Ending = "open";
  if (Array.isArray(body)) ending = walker.walk(body, start, Infinity);
  else expressions.walk(body, start);
  // Summaries are kept, and a copy has no spare room.
  const steps = expressions.steps.slice();
  return { scope, steps, names: [...expressions.names], choices: choices.slice(), ending };
}

const summaries = functionCache<Summary>();

/** Its scope has no parent until the scan of its file gives it one. */
export function functionSummary(node: FunctionNode): Summary {
  let summary = summaries.get(node);
  if (!summary) summaries.set(node, (summary = summarize(node, functionScope(node, null))));
  return summary;
}

/** The names that a function takes from the scopes around it. */
export function freeNames(node: FunctionNode): string[] {
  const { names, scope } = functionSummary(node);
  return names.filter((name) => !scope.sites.has(name));
}

export function classSummary(node: ClassStatement, at: Position): Summary {
  return summarize(node, newScope("class", at.scope), at);
}

export function moduleSummary(parsed: ParsedFile): Summary {
  return summarize(parsed, newScope("module", null));
}
