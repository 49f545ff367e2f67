import type { ClassStatement, Expression, FunctionStatement, Range } from "../../syntax/tree";
import { visitScope } from "../../syntax/walk";
import { functionSummary } from "../body/summary";
import { indirectSets } from "../methods/indirectSets";
import { selfName } from "./selfName";

export interface SelfAssignment {
  /** As it is written, so not mangled. */
  name: string;
  range: Range;
  /** It is set by a text, as with `setattr`, which Python does not mangle. */
  isQuoted?: true;
  value: Expression | null;
  annotation: Expression | null;
}

function addAssignments(method: FunctionStatement, found: SelfAssignment[]): void {
  const self = selfName(method);
  if (self === null) return;
  const { steps, scope } = functionSummary(method);
  for (const step of steps) {
    if (step.kind !== "write" || step.position.scope !== scope) continue;
    const { node: target, how, statement, value } = step;
    if (how === "declare" || how === "delete" || target.kind !== "attribute") continue;
    if (target.object.kind !== "name" || target.object.name !== self) continue;
    const isWhole = statement.kind === "assign" && statement.targets.includes(target);
    found.push({
      name: target.name,
      range: { start: target.end - target.name.length, end: target.end },
      value: isWhole ? value : null,
      annotation: isWhole ? statement.annotation : null,
    });
  }
  for (const { name, node, value } of indirectSets(method, self))
    if (typeof name === "string")
      found.push({ name, range: node, value, annotation: null, isQuoted: true });
}

/** Each `self.x = ...` in a class's methods, those of `__init__` first. */
export function selfAssignments(node: ClassStatement): SelfAssignment[] {
  const methods: FunctionStatement[] = [];
  visitScope(node.body, (inner) => {
    if (inner.kind === "def") methods[inner.name === "__init__" ? "unshift" : "push"](inner);
  });
  const found: SelfAssignment[] = [];
  for (const method of methods) addAssignments(method, found);
  return found;
}
