import type { BodyFacts } from "../model/facts";
import type { ClassStatement, Expression, Handler, ParsedFile, SourceUnit } from "../syntax/tree";
import { mayBeClass, originOf, type Call } from "./candidates";
import { meaningOf, type Position } from "./lexicalScopes";
import type { Protocol } from "./operators";
import { partTypesOf, type PartSite, type PartType } from "./partTypes";
import { Scanner, type Operand } from "./scanner";

type ScannedPart = PartType & { attribute: string; isClassLevel: boolean };

/** What one file's text shows, with its names not yet resolved. */
export interface Scan {
  /** The calls that could be of a class. */
  calls: Call[];
  /** The operands that such a call made. */
  operations: { node: Expression; protocol: Protocol; origin: Call }[];
  tries: { handlers: Handler[]; position: Position }[];
  bodies: Map<ClassStatement, BodyFacts>;
  parts: Map<ClassStatement, ScannedPart[]>;
}

function partsAt(site: PartSite): ScannedPart[] {
  const isClassLevel = site.position.scope.kind === "class";
  return partTypesOf(site).map((type) => ({ ...type, attribute: site.attribute, isClassLevel }));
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
  const { calls, operands, tries, bodies, partSites } = new Scanner(source);
  const scan = {
    calls: calls.filter(({ node, position }) => mayBeClass(node.callee, position)),
    operations: operationsAmong(operands),
    tries,
    bodies,
    parts: new Map([...partSites].map(([node, sites]) => [node, sites.flatMap(partsAt)])),
  };
  scans.set(source.parsed, scan);
  return scan;
}
