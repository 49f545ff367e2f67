import type { Affixes } from "../../model/classes";
import type { Expression, ExpressionOf, FunctionNode } from "../../syntax/tree";
import { dottedName } from "../../syntax/walk";
import { functionSummary } from "../body/summary";
import { piecesOf, textIn } from "./texts";

/** An attribute that is set other than by `self.name = value`. */
export interface IndirectSet {
  /** What is known of it, if it is computed. */
  name: string | Affixes;
  node: Expression;
  value: Expression | null;
  conditional: boolean;
}

type Write = Omit<IndirectSet, "conditional">;

const MARKS = ["setattr", "__dict__", "vars"];

function named(node: Expression, value: Expression | undefined | null): Write {
  const pieces = piecesOf(node);
  const affixes = { prefix: textIn(pieces[0]) ?? "", suffix: textIn(pieces.at(-1)) ?? "" };
  return { name: textIn(node) ?? affixes, node, value: value ?? null };
}

function isOwnDict(node: Expression, self: string): boolean {
  if (node.kind !== "call") return dottedName(node) === `${self}.__dict__`;
  const [only] = node.args;
  return (
    dottedName(node.callee) === "vars" && only !== undefined && dottedName(only.value) === self
  );
}

function entriesOf(node: Expression): Write[] {
  const anything = { name: { prefix: "", suffix: "" }, node, value: null };
  if (node.kind !== "dict") return [anything];
  return node.entries.map(({ key, value }) => (key ? named(key, value) : anything));
}

function writesOfCall({ callee, args }: ExpressionOf<"call">, self: string): Write[] {
  const [first, second, third] = args.map(({ value }) => value);
  const method = callee.kind === "attribute" ? callee : null;
  if (!first) return [];
  if (dottedName(callee) === "setattr" || method?.name === "__setattr__") {
    if (second && third) return dottedName(first) === self ? [named(second, third)] : [];
    const isOwn = method && (method.object.kind === "call" || dottedName(method.object) === self);
    return isOwn ? [named(first, second)] : [];
  }
  if (!method || !isOwnDict(method.object, self)) return [];
  if (method.name === "setdefault") return [named(first, second)];
  if (method.name !== "update") return [];
  return args.flatMap(({ name, value }) =>
    name ? { name, node: value, value } : entriesOf(value),
  );
}

/** What a method sets through `setattr`, `__setattr__`, `__dict__` or `vars`. */
export function indirectSets(method: FunctionNode, self: string): IndirectSet[] {
  if (method.kind === "def" && !MARKS.some((mark) => method.mayMention(mark))) return [];
  return functionSummary(method).steps.flatMap((step) => {
    const { reachable, conditional } = step.position;
    let writes: Write[] = [];
    if (step.kind === "call") writes = writesOfCall(step.node, self);
    else if (step.kind === "write" && step.how !== "delete") {
      const { node, value } = step;
      if (isOwnDict(node, self)) writes = entriesOf(value ?? node);
      else if (node.kind === "subscript" && isOwnDict(node.object, self))
        writes = [named(node.index, value)];
    }
    return reachable ? writes.map((write) => ({ ...write, conditional })) : [];
  });
}
