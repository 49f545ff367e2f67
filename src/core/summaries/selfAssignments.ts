import type { ClassStatement, Expression, FunctionStatement } from "../syntax/tree";
import { assignedTargets, dottedName, visitScope } from "../syntax/walk";

export interface SelfAssignment {
  target: Expression & { kind: "attribute" };
  value: Expression | null;
  annotation: Expression | null;
}

const ON_THE_CLASS = new Set(["__new__", "__init_subclass__", "__class_getitem__"]);

/** The name that a method has for its instance. */
export function selfName(method: FunctionStatement): string | null {
  const [first] = method.parameters;
  const isOnClass =
    ON_THE_CLASS.has(method.name) ||
    method.decorators.some((one) => /(class|static)(method|property)$/.test(dottedName(one) ?? ""));
  return !isOnClass && first?.kind.startsWith("positional") ? first.name : null;
}

function assignmentsIn(method: FunctionStatement): SelfAssignment[] {
  const self = selfName(method);
  const found: SelfAssignment[] = [];
  if (self === null) return found;
  visitScope(method.body, (node) => {
    if (node.kind === "assign" && !node.value) return;
    for (const target of assignedTargets(node)) {
      if (target.kind !== "attribute" || dottedName(target.object) !== self) continue;
      const isWhole = node.kind === "assign" && node.targets.includes(target);
      found.push({
        target,
        value: isWhole ? node.value : null,
        annotation: isWhole ? node.annotation : null,
      });
    }
  });
  return found;
}

const cache = new WeakMap<ClassStatement, SelfAssignment[]>();

/** Each `self.x = ...` in a class's methods, those of `__init__` first. */
export function selfAssignments(node: ClassStatement): SelfAssignment[] {
  const known = cache.get(node);
  if (known) return known;
  const methods: FunctionStatement[] = [];
  visitScope(node.body, (inner) => {
    if (inner.kind === "def") methods[inner.name === "__init__" ? "unshift" : "push"](inner);
  });
  const found = methods.flatMap(assignmentsIn);
  cache.set(node, found);
  return found;
}
