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
  const what = "has no parameter for self, so calling it raises TypeError";
  return [{ code: "arguments-mismatch", span: spanOf(source.parsed, node.nameRange), what }];
}

function faultOf(
  method: FunctionNode,
  { receiver, name, isBare, position }: CallSite,
): string | null {
  if (method.kind !== "def" || method.name !== name) return null;
  if (
    dottedName(receiver) === "super" &&
    !isBoundWithin("super", position.scope, functionSummary(method).scope)
  ) {
    return `calls super.${name}, which fails: it needs super().${name}`;
  }
  if (!isSuperCall(receiver)) return null;
  if (receiver.args.length === 1 && !receiver.args[0]?.unpack) {
    return `gives super() a class but no instance, so it reaches no parent's ${name}`;
  }
  // Reading a property runs it.
  const isPlain = method.decorators.every((one) => dottedName(one) === "classmethod");
  return isPlain && isBare
    ? `names super().${name} but does not call it: the parentheses are missing`
    : null;
}

export function miswrittenSuper(
  method: FunctionNode,
  source: SourceUnit,
  site: CallSite,
): Slip | null {
  const what = faultOf(method, site);
  return what === null
    ? null
    : { code: "super-miswritten", span: spanOf(source.parsed, site.node), what };
}
