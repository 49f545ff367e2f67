import type { MethodUse } from "../../model/methods";
import { mangle } from "../../model/names";
import type { Expression } from "../../syntax/tree";
import { dottedName } from "../../syntax/walk";
import type { CallStep } from "../body/steps";
import { callOperand } from "../operators";
import { computedName } from "./computedNames";
import type { MethodContext } from "./outline";
import { textIn } from "./texts";

const SHOWING = ["__str__", "__repr__"];
/** The special methods that these built-ins call. Those with none only look at the object. */
const BUILTINS = new Map<string, readonly string[]>([
  ...["str", "print"].map((name) => [name, SHOWING] as const),
  ["repr", ["__repr__"]],
  ["bool", ["__bool__", "__len__"]],
  ..."callable delattr dir hasattr id isinstance issubclass setattr super type vars"
    .split(" ")
    .map((name) => [name, []] as const),
]);

function isSelf(node: Expression | undefined, self: string): boolean {
  return node?.kind === "name" && node.name === self;
}

function useInCall(
  { node, position }: CallStep,
  turn: number,
  context: MethodContext,
): MethodUse | undefined {
  const { self } = context;
  const { callee, args } = node;
  if (!isSelf(callee, self) && !args.some(({ value }) => isSelf(value, self))) return undefined;
  const { conditional } = position;
  const called = dottedName(callee) ?? (callee.kind === "attribute" ? callee.name : "");
  const [first, second] = args.map(({ value }) => value);
  if (called === "getattr" && second) {
    if (!isSelf(first, self)) return undefined;
    const name = textIn(second);
    return name === null
      ? { how: "compute", turn, conditional, ...computedName(second, context) }
      : { how: "read", turn, conditional, name };
  }
  let names = BUILTINS.get(called);
  callOperand(node, null, (operand, { methods }) => {
    if (isSelf(operand, self)) names = methods;
  });
  if (!names) return { how: "share", turn, conditional, callee: called };
  return names.length > 0 ? { how: "special", turn, conditional, names } : undefined;
}

/** Each turn is the position of its step in the summary. */
export function usesOf(context: MethodContext): MethodUse[] {
  const { summary, self, className } = context;
  const uses: MethodUse[] = [];
  summary.steps.forEach((step, turn) => {
    const { reachable, conditional } = step.position;
    if (!reachable) return;
    if (step.kind === "call") {
      const use = useInCall(step, turn, context);
      if (use) uses.push(use);
    } else if (step.kind === "operand") {
      if (isSelf(step.node, self))
        uses.push({ how: "special", turn, conditional, names: step.protocol.methods });
    } else if (
      step.kind === "read"
        ? step.role !== "callee"
        : step.kind === "write" && step.how !== "declare" && step.how !== "delete"
    ) {
      const { node } = step;
      if (node.kind === "attribute" && isSelf(node.object, self))
        uses.push({
          how: step.kind === "read" ? "read" : "write",
          turn,
          conditional,
          name: mangle(className, node.name),
        });
    }
  });
  return uses;
}
