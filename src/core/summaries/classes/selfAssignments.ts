import type {
  ClassStatement,
  Expression,
  ExpressionOf,
  FunctionStatement,
} from "../../syntax/tree";
import { visitScope } from "../../syntax/walk";
import { functionSummary } from "../body/summary";
import { selfName } from "./selfName";

export interface SelfAssignment {
  target: ExpressionOf<"attribute">;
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
      target,
      value: isWhole ? value : null,
      annotation: isWhole ? statement.annotation : null,
    });
  }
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
