import type { SlipCause } from "../../model/doubts/methods";
import type { Slip } from "../../model/methods";
import type { FunctionNode, SourceUnit } from "../../syntax/tree";
import { dottedName, spanOf } from "../../syntax/walk";
import { functionSummary } from "../body/summary";
import { isBoundWithin } from "../lexicalScopes";
import { isSuperCall, type CallSite } from "./selfUse";

/** With no parameter, a function in a class may be meant for the class alone, unless it uses `super()`. */
export function missingSelf(
  node: FunctionNode,
  source: SourceUnit,
  sites: readonly CallSite[],
): Slip[] {
  if (node.kind !== "def" || node.parameters.length > 0 || node.decorators.length > 0) return [];
  const usesSuper = sites.some(
    ({ receiver }) => isSuperCall(receiver) && receiver.args.length === 0,
  );
  if (!usesSuper && node.name !== "__init__") return [];
  return [{ span: spanOf(source.parsed, node.nameRange), cause: { kind: "no-self-parameter" } }];
}

function faultOf(
  method: FunctionNode,
  { receiver, name, isBare, position }: CallSite,
): SlipCause | null {
  if (method.kind !== "def" || method.name !== name) return null;
  if (
    dottedName(receiver) === "super" &&
    !isBoundWithin("super", position.scope, functionSummary(method).scope)
  ) {
    return { kind: "super-not-called", name };
  }
  if (!isSuperCall(receiver)) return null;
  if (receiver.args.length === 1 && !receiver.args[0]?.unpack) {
    return { kind: "super-without-instance", name };
  }
  // Reading a property runs it.
  const isPlain = method.decorators.every((one) => dottedName(one) === "classmethod");
  return isPlain && isBare ? { kind: "parent-not-called", name } : null;
}

export function miswrittenSuper(
  method: FunctionNode,
  source: SourceUnit,
  site: CallSite,
): Slip | null {
  const cause = faultOf(method, site);
  return cause && { span: spanOf(source.parsed, site.node), cause };
}
