import type { Affixes } from "../../model/classes";
import type { MethodFacts } from "../../model/methods";
import { mangle } from "../../model/names";
import type { FunctionNode, Statement, StatementOf } from "../../syntax/tree";
import { assignedTargets, dottedName, visitScope } from "../../syntax/walk";
import { functionSummary } from "../body/summary";
import { indirectSets } from "./indirectSets";

export function raisedType({ value }: StatementOf<"return" | "raise">): string | null {
  return value && dottedName(value.kind === "call" ? value.callee : value);
}

/** The one exception that a function always raises, or else an `AttributeError` that it may. */
export function raisesOf(node: FunctionNode): MethodFacts["raises"] {
  if (node.kind !== "def" || !node.mayMention("raise")) return undefined;
  const types = new Set<string | null>();
  visitScope(node.body, (inner) => {
    if (inner.kind === "raise") types.add(raisedType(inner));
  });
  const [type] = types;
  if (type && types.size === 1 && functionSummary(node).ending === "raises")
    return { type, isSure: true };
  return types.has("AttributeError") ? { type: "AttributeError", isSure: false } : undefined;
}

/** Whether each path that gets through the block assigns to the target. */
function alwaysAssigns(body: readonly Statement[], target: string): boolean {
  const assigns = (block: readonly Statement[]): boolean => alwaysAssigns(block, target);
  for (const node of body) {
    if (node.kind === "raise") return true;
    if (node.kind === "assign" && assignedTargets(node).some((one) => dottedName(one) === target))
      return true;
    if (node.kind === "with" && assigns(node.body)) return true;
    if (
      node.kind === "if" &&
      assigns(node.otherwise) &&
      node.branches.every((one) => assigns(one.body))
    )
      return true;
    if (
      node.kind === "try" &&
      assigns([...node.body, ...node.otherwise]) &&
      node.handlers.every((one) => assigns(one.body))
    )
      return true;
    let returns = false;
    visitScope([node], (inner) => (returns ||= inner.kind === "return"));
    if (returns) return false;
  }
  return false;
}

/** Adds what a method sets indirectly, and which of its names it sets on some paths only. */
export function addSets(
  facts: MethodFacts,
  node: FunctionNode,
  self: string,
  className: string,
): void {
  const indirect = indirectSets(node, self);
  if (facts.sets.length === 0 && indirect.length === 0) return;
  const sure = new Set<string>();
  for (const step of functionSummary(node).steps) {
    if (step.kind !== "write" || step.node.kind !== "attribute" || step.how === "declare") continue;
    const { object, name } = step.node;
    if (dottedName(object) !== self) continue;
    const isSure =
      !step.position.conditional ||
      (node.kind === "def" && alwaysAssigns(node.body, `${self}.${name}`));
    if (step.how === "delete") sure.delete(mangle(className, name));
    else if (isSure) sure.add(mangle(className, name));
  }
  for (const { name, conditional } of indirect) {
    if (typeof name !== "string") facts.setsComputed = shared(name, facts.setsComputed ?? name);
    else {
      if (!facts.sets.includes(name)) facts.sets.push(name);
      if (!conditional) sure.add(name);
    }
  }
  const sometimes = facts.sets.filter((name) => !sure.has(name));
  if (sometimes.length > 0) facts.setsSometimes = sometimes;
}

function shared(a: Affixes, b: Affixes): Affixes {
  return {
    prefix: a.prefix === b.prefix ? a.prefix : "",
    suffix: a.suffix === b.suffix ? a.suffix : "",
  };
}
