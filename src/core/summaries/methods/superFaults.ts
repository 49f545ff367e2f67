import type { SuperFault } from "../../model/facts";
import type { ExpressionOf, FunctionNode } from "../../syntax/tree";
import { dottedName } from "../../syntax/walk";
import type { CallStep } from "../body/steps";
import { dataTypeOf } from "../classes/valueTypes";
import { meaningOf, type LexicalScope } from "../lexicalScopes";

const INSTANCE_NAME = /self|cls|class|klass|this|mcs|meta|obj|inst|^_*(me|s|c)$/i;

function isStatic(node: FunctionNode): boolean {
  if (node.kind !== "def" || node.name === "__new__") return false;
  return node.decorators.some((one) => dottedName(one) === "staticmethod");
}

/** The scope whose first argument a bare `super()` takes. Of comprehensions, only a generator has one. */
function frameOf(call: ExpressionOf<"call">, start: LexicalScope): LexicalScope {
  let scope = start;
  for (; scope.node?.kind === "comprehension" && scope.parent; scope = scope.parent) {
    const { form, clauses } = scope.node;
    const isInFirstIterable =
      call.end <= (clauses[0]?.iterable.end ?? 0) &&
      call.start >= (clauses[0]?.iterable.start ?? 0);
    if (form === "generator" && !isInFirstIterable) break;
  }
  return scope;
}

function lacksInstance(node: FunctionNode): boolean {
  const [first] = node.parameters;
  if (!first?.kind.startsWith("positional")) return true;
  const name = { kind: "name", name: first.name, start: 0, end: 0 } as const;
  return dataTypeOf(name, node.parameters) !== null && !INSTANCE_NAME.test(first.name);
}

/** A function's first parameter may be an instance, whatever it is called, so that needs a sign. */
function takesData(node: FunctionNode, user: ExpressionOf<"call"> | undefined): boolean {
  const name = node.parameters[0]?.name ?? "";
  if (INSTANCE_NAME.test(name)) return false;
  return isStatic(node) || (user?.args.some(({ value }) => dottedName(value) === name) ?? false);
}

/** Why a bare `super()` gets no instance. `user` is the call of the method that it looks up. */
export function missingInstance(
  { node: call, position }: CallStep,
  user?: ExpressionOf<"call">,
): SuperFault["kind"] | null {
  const { node, parent } = frameOf(call, position.scope);
  if (!node || call.args.length > 0) return null;
  if (node.kind === "comprehension") return "generator";
  const isInner = parent?.kind === "function";
  if (!isInner && !isStatic(node)) {
    // A method with no parameter at all is a slip of its own.
    return node.parameters[0]?.kind === "rest" ? "starred-self" : null;
  }
  if (!lacksInstance(node) && !takesData(node, user)) return null;
  return isInner ? "inner-function" : "static-method";
}

/** Why a call of `super` cannot work, once the scopes of its file are joined. */
export function superFault(step: CallStep, user?: ExpressionOf<"call">): SuperFault["kind"] | null {
  const { node, position } = step;
  const isBound = (name: string): boolean => meaningOf(name, node.start, position) !== null;
  if (node.args.length > 0 || isBound("super")) return null;
  let scope: LexicalScope | null = position.scope;
  while (scope && scope.kind !== "class") scope = scope.parent;
  if (scope) return missingInstance(step, user);
  return position.scope.kind === "function" && !isBound("__class__") ? "outside-class" : null;
}
