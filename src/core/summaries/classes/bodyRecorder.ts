import type { Assignment, AttributeUse, BodyFacts } from "../../model/facts";
import { mangle } from "../../model/names";
import type { Span } from "../../model/source";
import { docstringOf, excerpt } from "../../syntax/sourceText";
import type {
  ClassStatement,
  Expression,
  ExpressionOf,
  FunctionStatement,
  SourceUnit,
} from "../../syntax/tree";
import { dottedName, spanOf } from "../../syntax/walk";
import type { Step, Summary, WriteStep } from "../body/steps";
import { functionSummary } from "../body/summary";
import { meaningOf, type Position } from "../lexicalScopes";
import type { PartSite } from "./partTypes";
import { selfName } from "./selfName";
import { containerTypeOf, dataTypeOf } from "./valueTypes";

const MUTATORS = new Set(
  `append appendleft extend extendleft insert add update setdefault pop popleft popitem remove
  discard clear sort reverse subtract`.split(/\s+/),
);

const ADDERS = new Set("append appendleft extend extendleft insert add setdefault".split(" "));

const KEYED = new Set(["pop", "setdefault"]);

/** A copy, as most lists stay at one name, and `push` would make room for many. */
function including(names: string[], name: string): string[] {
  return names.includes(name) ? names : names.concat(name);
}

/** Reads one class's `BodyFacts` off the summaries of its body and of its methods. */
export class BodyRecorder {
  private readonly uses = new Map<string, AttributeUse>();
  private readonly containers = new Map<string, string>();
  private readonly abstractMarks = new Map<string, Span>();
  private method: FunctionStatement | null = null;
  private methodName = "";
  private self: string | null = null;
  readonly partSites: PartSite[] = [];
  readonly facts: BodyFacts = {
    uses: this.uses,
    containers: this.containers,
    abstractMarks: this.abstractMarks,
    forwardsTo: null,
    initStart: null,
    setsUnknownNames: false,
  };

  constructor(
    private readonly source: SourceUnit,
    private readonly statement: ClassStatement,
    { steps, names }: Summary,
  ) {
    for (const step of steps) this.record(step);
    for (const name of names) this.readName(name);
  }

  private record(step: Step): void {
    if (step.kind === "read") this.read(step.node);
    else if (step.kind === "call") this.call(step.node, step.position);
    else if (step.kind === "write") this.write(step);
    else if (step.kind === "definition" && step.node.kind === "def") {
      this.enter(step.node);
      for (const inner of functionSummary(step.node).steps) this.record(inner);
      this.enter(null);
    }
  }

  private write(step: WriteStep): void {
    const { node, how, value, statement, position } = step;
    if (how === "augment") {
      const assignment = node.kind === "attribute" && this.assignmentOf(node, step);
      if (assignment) (this.use(node.name).augments ??= []).push(assignment);
      this.change(node, []);
      if (value?.kind === "list") this.hold(node, value, position);
      return;
    }
    const annotation = statement.kind === "assign" ? statement.annotation : null;
    if (value || annotation) this.hold(node, value, position, annotation);
    if (how === "declare") return;
    if (node.kind === "attribute") this.assign(node, step);
    else if (node.kind === "subscript") this.change(node, value ? [value] : []);
    else if (node.kind === "name" && position.scope.kind === "class")
      this.classVariable(node.name, value);
  }

  private enter(method: FunctionStatement | null): void {
    this.method = method;
    this.methodName = method ? this.runtimeName(method.name) : "";
    this.self = method && selfName(method);
    const first = method?.name === "__init__" && method.body[docstringOf(method.body) ? 1 : 0];
    if (first && this.self && !("decorators" in first)) {
      this.facts.initStart = { span: spanOf(this.source.parsed, first), self: this.self };
    }
    const mark = method?.decorators.find((one) => /(^|\.)abstract/.test(dottedName(one) ?? ""));
    if (mark) this.abstractMarks.set(this.methodName, spanOf(this.source.parsed, mark));
  }

  private classVariable(name: string, value: Expression | null): void {
    const type = value && containerTypeOf(value);
    if (type) this.containers.set(this.runtimeName(name), type);
    else this.containers.delete(this.runtimeName(name));
  }

  private readName(name: string): void {
    if (name.startsWith("__")) this.use(name).readElsewhere = "class";
  }

  private read({ object, name }: ExpressionOf<"attribute">): void {
    if (name === "__dict__") this.facts.setsUnknownNames = true;
    else if (this.isSelf(object)) this.note(name, "readers");
    else if (this.isOwnClass(object)) this.use(name).readElsewhere = "class";
    else if (name.startsWith("__")) this.use(name).readElsewhere ??= "other";
  }

  private call({ callee, args }: ExpressionOf<"call">, position: Position): void {
    // The summary's names leave out those that are unpacked.
    if (!this.method)
      for (const { value } of args) if (value.kind === "name") this.readName(value.name);
    if (callee.kind === "name") {
      if (callee.name === "setattr") this.facts.setsUnknownNames = true;
      const [object, name] = args.map(({ value }) => value);
      const isProbe = callee.name === "hasattr" && object && this.isSelf(object);
      if (isProbe && name?.kind === "constant") this.note(String(name.value), "readers");
      if (callee.name === "getattr" && args[0]) this.forward(args[0].value);
    } else if (callee.kind === "attribute") {
      if (this.isSelf(callee.object)) this.note(callee.name, "callers");
      else if (MUTATORS.has(callee.name)) {
        const values = args.map(({ value }) => value);
        this.change(callee.object, values, KEYED.has(callee.name) ? values.slice(0, 1) : []);
        const added = ADDERS.has(callee.name) && values.at(-1);
        if (added && this.method) this.hold(callee.object, added, position, null, true);
      } else if (callee.name === "__getattr__" || callee.name === "__getattribute__")
        this.forward(callee.object);
    }
  }

  private assign(target: ExpressionOf<"attribute">, step: WriteStep): void {
    const use = this.use(target.name);
    const assignment = this.assignmentOf(target, step);
    if (!assignment) use.assignedElsewhere = true;
    else if (step.how !== "delete") use.assignments.push(assignment);
  }

  /** Null unless it is made on the method's own instance. */
  private assignmentOf(
    target: ExpressionOf<"attribute">,
    { value, isNested, position }: WriteStep,
  ): Assignment | null {
    const { method, self } = this;
    if (!method || !self || !this.isSelf(target.object)) return null;
    // An inner function may have a `self` of its own, and a method may give the name a new value.
    const meaning = meaningOf(self, target.start, position);
    if (meaning?.scope.node !== method || meaning.site?.from !== 0) return null;
    const { parameters } = method;
    return {
      method: this.methodName,
      span: spanOf(this.source.parsed, target),
      text: value ? excerpt(this.source, value) : "",
      dataType: value && dataTypeOf(value, parameters),
      isParameter: value?.kind === "name" && parameters.some(({ name }) => name === value.name),
      conditional: isNested,
      always: !position.conditional,
    };
  }

  /** Notes what `target` is given, if it is an attribute of the class or an item of one. */
  private hold(
    target: Expression,
    value: Expression | null,
    position: Position,
    annotation: Expression | null = null,
    many = false,
  ): void {
    if (target.kind === "subscript") return this.hold(target.object, value, position, null, true);
    if (target.kind !== "name" && target.kind !== "attribute") return;
    const isOwn =
      target.kind === "name" ? position.scope.kind === "class" : this.isSelf(target.object);
    if (!isOwn) return;
    const attribute = this.runtimeName(target.name);
    const parameters = this.method?.parameters ?? [];
    this.partSites.push({ attribute, value, annotation, parameters, many, position });
  }

  /** `changed` is altered in place. So is a container, when one of its items is. */
  private change(
    changed: Expression,
    stored: readonly Expression[],
    keys: Expression[] = [],
  ): void {
    let holder = changed;
    for (; holder.kind === "subscript"; holder = holder.object) keys.push(holder.index);
    if (holder.kind !== "attribute" || !this.isSelf(holder.object)) return;
    const storesSelf =
      stored.some((value) => this.isSelf(value)) || keys.some((key) => this.identifiesSelf(key));
    this.use(holder.name).changes.push({ method: this.methodName, storesSelf });
  }

  private note(name: string, role: "readers" | "callers"): void {
    const use = this.use(name);
    use[role] = including(use[role], this.methodName);
  }

  private forward(part: Expression): void {
    if (this.methodName !== "__getattr__") return;
    const isOwn =
      this.isSelf(part) || (part.kind === "call" && dottedName(part.callee) === "super");
    if (isOwn || dottedName(part) === "object") return;
    this.facts.forwardsTo ??= excerpt(this.source, part);
  }

  private isSelf(node: Expression): boolean {
    return node.kind === "name" && node.name === this.self;
  }

  /** `self`, `self.name` or `id(self)`. */
  private identifiesSelf(key: Expression): boolean {
    const inner =
      key.kind === "attribute" ? key.object : key.kind === "call" ? key.args[0]?.value : key;
    return inner !== undefined && this.isSelf(inner);
  }

  private isOwnClass(node: Expression): boolean {
    if (node.kind === "name") return node.name === "cls" || node.name === this.statement.name;
    if (node.kind === "attribute") return node.name === "__class__";
    return node.kind === "call" && dottedName(node.callee) === "type";
  }

  private runtimeName(name: string): string {
    return mangle(this.statement.name, name);
  }

  private use(writtenName: string): AttributeUse {
    const name = this.runtimeName(writtenName);
    let use = this.uses.get(name);
    if (!use)
      this.uses.set(name, (use = { assignments: [], readers: [], callers: [], changes: [] }));
    return use;
  }
}
