import type { Binding } from "../../evaluator/heap/values";
import type { Attribute } from "../../model/classes";
import type { MethodCall, MethodFacts } from "../../model/methods";
import type { Describer } from "./sourceMethods";

/** Shows the wrappers that a class decorator put around a method, and where the call goes on. */
export function addWrapping(
  describer: Describer,
  attribute: Attribute,
  { decorators, inheritedFrom }: NonNullable<Binding["wrapping"]>,
): void {
  attribute.decorators = [...decorators, ...(attribute.decorators ?? [])];
  const wrappedBy = decorators.map((text) => `@${text}`).join(" and ");
  if (!inheritedFrom) {
    attribute.method &&= { ...attribute.method, wrappedBy, parameters: undefined };
    return;
  }
  const facts: MethodFacts = { calls: [], sets: [], wrappedBy };
  const id = inheritedFrom !== "unknown" && describer.shownId(inheritedFrom);
  const args: MethodCall["args"] = {
    positional: 0,
    keywords: [],
    rest: "own",
    restKeywords: "own",
  };
  attribute.method = id
    ? { ...facts, calls: [{ via: "named", name: attribute.name, class: id, args }] }
    : { ...facts, doubt: { kind: "wraps-unknown" } };
}
