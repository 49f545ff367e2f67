import type { BodyFacts, SuperFault } from "../model/facts";
import type {
  ClassStatement,
  Expression,
  ExpressionOf,
  Handler,
  ParsedFile,
  SourceUnit,
  Statement,
} from "../syntax/tree";
import type { CallStep, DefinitionStep, OperandStep, Summary, WriteStep } from "./body/steps";
import { classSummary, functionSummary, moduleSummary } from "./body/summary";
import { mayBeClass, originOf, type Call } from "./candidates";
import { BodyRecorder } from "./classes/bodyRecorder";
import { partTypesOf, type PartSite, type PartType } from "./classes/partTypes";
import { meaningOf, nestIn, type Position } from "./lexicalScopes";
import { isSuperCall } from "./methods/selfUse";
import { superFault } from "./methods/superFaults";
import { callOperand, type OnOperand, type Protocol } from "./operators";

type ScannedPart = PartType & { attribute: string; isClassLevel: boolean };

/** What one file's text shows, with its names not yet resolved. */
export interface Scan {
  /** The calls that could be of a class. */
  calls: Call[];
  /** The operands that such a call made. */
  operations: { node: Expression; protocol: Protocol; origin: Call }[];
  /** The attributes that are set on what such a call made. */
  stores: { node: ExpressionOf<"attribute">; origin: Call }[];
  /** The results of such calls that are kept on a name's attribute, with the class around them. */
  kept: { node: ExpressionOf<"attribute">; origin: Call; holder: ClassStatement }[];
  superFaults: { kind: SuperFault["kind"]; node: Expression }[];
  /** The names of its functions and methods. */
  functionNames: Set<string>;
  tries: { body: Statement[]; handlers: Handler[]; position: Position }[];
  bodies: Map<ClassStatement, BodyFacts>;
  partSites: Map<ClassStatement, PartSite[]>;
}

/** Joins the summaries of a file's bodies. Names can be looked up only once all are joined. */
class FileSteps {
  readonly uses: (CallStep | OperandStep)[] = [];
  readonly writes: { step: WriteStep; holder: ClassStatement | null }[] = [];
  readonly functionNames = new Set<string>();
  private holder: ClassStatement | null = null;
  readonly tries: Scan["tries"] = [];
  readonly classes = new Map<ClassStatement, BodyRecorder>();

  constructor(private readonly source: SourceUnit) {
    this.add(moduleSummary(source.parsed));
  }

  private add({ steps }: Summary): void {
    for (const step of steps) {
      if (step.kind === "call" || step.kind === "operand") this.uses.push(step);
      else if (step.kind === "write" && step.node.kind === "attribute")
        this.writes.push({ step, holder: this.holder });
      else if (step.kind === "definition") this.define(step);
      else if (step.kind === "try")
        this.tries.push({
          body: step.node.body,
          handlers: step.node.handlers,
          position: step.position,
        });
    }
  }

  private define({ node, position }: DefinitionStep): void {
    const summary = node.kind === "def" ? functionSummary(node) : classSummary(node, position);
    if (node.kind === "def") nestIn(summary.scope, position.scope);
    else this.classes.set(node, new BodyRecorder(this.source, node, summary));
    const { holder } = this;
    if (node.kind === "class") this.holder = node;
    else this.functionNames.add(node.name);
    this.add(summary);
    this.holder = holder;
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

function addWrite(
  scan: Scan,
  { node, how, value, position }: WriteStep,
  holder: ClassStatement | null,
): void {
  if (node.kind !== "attribute" || how === "declare") return;
  const { object } = node;
  if (isSuperCall(object) && !meaningOf("super", node.start, position))
    scan.superFaults.push({ kind: "assigned", node });
  if (object.kind !== "name" || how === "delete") return;
  const origin = originOf(object, position);
  if (origin && mayBeClass(origin.node.callee, origin.position)) scan.stores.push({ node, origin });
  if (holder && how === "assign" && value?.kind === "call" && mayBeClass(value.callee, position))
    scan.kept.push({ node, origin: { node: value, position }, holder });
}

function addSuperFaults(scan: Scan, calls: readonly CallStep[]): void {
  const users = new Map<Expression, CallStep["node"]>();
  for (const { node } of calls) {
    if (node.callee.kind === "attribute") users.set(node.callee.object, node);
  }
  for (const step of calls) {
    const kind = isSuperCall(step.node) && superFault(step, users.get(step.node));
    if (kind) scan.superFaults.push({ kind, node: step.node });
  }
}

function involvesSuper(step: CallStep | OperandStep): step is CallStep {
  if (step.kind !== "call") return false;
  const { callee } = step.node;
  return isSuperCall(callee.kind === "attribute" ? callee.object : step.node);
}

function makeScan(source: SourceUnit): Scan {
  const { uses, writes, functionNames, tries, classes } = new FileSteps(source);
  const scan: Scan = {
    calls: [],
    operations: [],
    stores: [],
    kept: [],
    superFaults: [],
    functionNames,
    tries,
    bodies: new Map(),
    partSites: new Map(),
  };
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
  for (const { step, holder } of writes) addWrite(scan, step, holder);
  addSuperFaults(scan, uses.filter(involvesSuper));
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
