import type { BodyFacts } from "../model/facts";
import type { ClassStatement, Expression, Handler, ParsedFile, SourceUnit } from "../syntax/tree";
import type { CallStep, DefinitionStep, OperandStep, Summary } from "./body/steps";
import { classSummary, functionSummary, moduleSummary } from "./body/summary";
import { mayBeClass, originOf, type Call } from "./candidates";
import { BodyRecorder } from "./classes/bodyRecorder";
import { partTypesOf, type PartSite, type PartType } from "./classes/partTypes";
import { meaningOf, nestIn, type Position } from "./lexicalScopes";
import { callOperand, type OnOperand, type Protocol } from "./operators";

type ScannedPart = PartType & { attribute: string; isClassLevel: boolean };

/** What one file's text shows, with its names not yet resolved. */
export interface Scan {
  /** The calls that could be of a class. */
  calls: Call[];
  /** The operands that such a call made. */
  operations: { node: Expression; protocol: Protocol; origin: Call }[];
  tries: { handlers: Handler[]; position: Position }[];
  bodies: Map<ClassStatement, BodyFacts>;
  partSites: Map<ClassStatement, PartSite[]>;
}

/** Joins the summaries of a file's bodies. Names can be looked up only once all are joined. */
class FileSteps {
  readonly uses: (CallStep | OperandStep)[] = [];
  readonly tries: Scan["tries"] = [];
  readonly classes = new Map<ClassStatement, BodyRecorder>();

  constructor(private readonly source: SourceUnit) {
    this.add(moduleSummary(source.parsed));
  }

  private add({ steps }: Summary): void {
    for (const step of steps) {
      if (step.kind === "call" || step.kind === "operand") this.uses.push(step);
      else if (step.kind === "definition") this.define(step);
      else if (step.kind === "try")
        this.tries.push({ handlers: step.node.handlers, position: step.position });
    }
  }

  private define({ node, position }: DefinitionStep): void {
    const summary = node.kind === "def" ? functionSummary(node) : classSummary(node, position);
    if (node.kind === "def") nestIn(summary.scope, position.scope);
    else this.classes.set(node, new BodyRecorder(this.source, node, summary));
    this.add(summary);
  }
}

function partsAt(site: PartSite): ScannedPart[] {
  const { attribute } = site;
  const isClassLevel = site.position.scope.kind === "class";
  return partTypesOf(site).map(({ node, position, many }) => ({
    node,
    position,
    many,
    attribute,
    isClassLevel,
  }));
}

function makeScan(source: SourceUnit): Scan {
  const { uses, tries, classes } = new FileSteps(source);
  const scan: Scan = { calls: [], operations: [], tries, bodies: new Map(), partSites: new Map() };
  const addOperation: OnOperand<Position> = (node, protocol, position, builtin) => {
    const origin = originOf(node, position);
    if (!origin || !mayBeClass(origin.node.callee, origin.position)) return;
    const isShadowed = builtin && meaningOf(builtin, node.start, position);
    if (!isShadowed) scan.operations.push({ node, protocol, origin });
  };
  for (const step of uses) {
    if (step.kind === "operand") addOperation(step.node, step.protocol, step.position);
    else {
      if (mayBeClass(step.node.callee, step.position)) scan.calls.push(step);
      callOperand(step.node, step.position, addOperation);
    }
  }
  for (const [node, { facts, partSites }] of classes) {
    scan.bodies.set(node, facts);
    scan.partSites.set(node, partSites);
  }
  return scan;
}

const scans = new WeakMap<ParsedFile, Scan>();

export function scanFile(source: SourceUnit): Scan {
  let scan = scans.get(source.parsed);
  if (!scan) scans.set(source.parsed, (scan = makeScan(source)));
  return scan;
}

/** Worked out on demand, as only pictures show parts. */
export function scanParts(source: SourceUnit, statement: ClassStatement): ScannedPart[] {
  return scanFile(source).partSites.get(statement)?.flatMap(partsAt) ?? [];
}
