import { OBJECT_ID, type ClassMap } from "../model/classes";
import type { Fix } from "../model/diagnostics";
import { findDefinition, ownAttribute, type Definition } from "../queries/lookup/owners";
import type { Expression, FunctionStatement } from "../syntax/tree";
import { dottedName } from "../syntax/walk";
import { insertAbove, linesOf, type Sources } from "./sourceLines";
import type { Subject } from "./subjects";
import { statementsIn, surroundingsOf } from "./surroundings";

/** Whether the method calls two objects equal only if its parent's `__eq__` does. */
function onlyNarrows({ parameters, body }: FunctionStatement, parent: string): boolean {
  const [self, other] = parameters.map(({ name }) => name);
  const asksParent = (node: Expression): boolean => {
    if (node.kind !== "call" || node.callee.kind !== "attribute") return false;
    const { object, name } = node.callee;
    const given = node.args.map(({ value }) => dottedName(value)).join();
    const isSuper = object.kind === "call" && dottedName(object.callee) === "super";
    const isNamed = dottedName(object) === parent && given === `${self},${other}`;
    return name === "__eq__" && (isNamed || (isSuper && given === other));
  };
  const isNarrow = (node: Expression): boolean => {
    if (node.kind === "constant") return !node.value;
    if (node.kind === "boolean")
      return node.operands[node.operators[0] === "and" ? "some" : "every"](isNarrow);
    if (node.kind === "compare")
      return (
        node.operators.join() === "is" &&
        node.operands.map(dottedName).join() === `${self},${other}`
      );
    return asksParent(node);
  };
  return statementsIn(body).every((node) => {
    if (node.kind === "assign") return node.targets.every((one) => dottedName(one) !== other);
    if (node.kind !== "return" || !node.value) return true;
    return dottedName(node.value) === "NotImplemented" || isNarrow(node.value);
  });
}

/** Equal objects must hash alike, so the old hash may come back only if no more of them are equal. */
export function keepHash(
  classes: ClassMap,
  sources: Sources,
  info: Subject,
  lost: Definition,
): Fix[] {
  const { file, writtenBases } = info.source;
  const span = ownAttribute(info, "__eq__")?.span;
  // Only a written base is sure to be in scope under its name.
  const base = writtenBases.find(({ ids }) => ids.includes(lost.owner.id));
  if (!span || !base || lost.attribute.abstract) return [];
  const method = surroundingsOf(sources, { file, ...span }).statements.at(-1);
  if (method?.kind !== "def" || method.decorators.length > 0) return [];
  const next = findDefinition(classes, info.mro.slice(1), "__eq__")?.owner ?? lost.owner;
  const isPair = next.id === OBJECT_ID || lost.owner.mro?.includes(next.id);
  const startsLine = /^\s+def /.test(linesOf(sources, file, span.line));
  if (!isPair || !startsLine || !onlyNarrows(method, base.text)) return [];
  const text = `__hash__ = ${base.text}.__hash__`;
  return [{ title: `Add "${text}"`, edits: [insertAbove(sources, file, span.line, text)] }];
}
