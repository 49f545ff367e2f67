import type { BodyFacts } from "../../model/facts";
import type { ClassStatement, Expression, Handler, ParsedFile } from "../../model/syntax";
import type { SourceUnit } from "../core/values";
import { mayBeClass, originOf, type Call } from "./candidates";
import { meaningOf, type Position } from "./lexicalScopes";
import type { Protocol } from "./operators";
import { Scanner, type Operand } from "./scanner";

/** What one file's text shows, with its names not yet resolved. */
export interface Scan {
  /** The calls that could be of a class. */
  calls: Call[];
  /** The operands that such a call made. */
  operations: { node: Expression; protocol: Protocol; origin: Call }[];
  tries: { handlers: Handler[]; position: Position }[];
  bodies: Map<ClassStatement, BodyFacts>;
}

function operationsAmong(operands: readonly Operand[]): Scan["operations"] {
  const operations: Scan["operations"] = [];
  for (const { node, protocol, builtin, position } of operands) {
    const origin = originOf(node, position);
    if (!origin || !mayBeClass(origin.node.callee, origin.position)) continue;
    const isShadowed = builtin && meaningOf(builtin, node.start, position);
    if (!isShadowed) operations.push({ node, protocol, origin });
  }
  return operations;
}

const scans = new WeakMap<ParsedFile, Scan>();

export function scanFile(source: SourceUnit): Scan {
  const known = scans.get(source.parsed);
  if (known) return known;
  const { calls, operands, tries, bodies } = new Scanner(source);
  const scan = {
    calls: calls.filter(({ node, position }) => mayBeClass(node.callee, position)),
    operations: operationsAmong(operands),
    tries,
    bodies,
  };
  scans.set(source.parsed, scan);
  return scan;
}
