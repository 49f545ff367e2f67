import type { ClassStatement, Expression, Statement } from "./tree";
import { assignedTargets, childExpressions, ownExpressions, visitScope } from "./walk";

/** `names` are those that would reach the cell from here. */
function inExpression(node: Expression, names: readonly string[]): boolean {
  if (node.kind === "name") return names.includes(node.name);
  if (node.kind === "lambda") return inExpression(node.body, namesInside(node.parameters));
  return childExpressions(node).some((child) => inExpression(child, names));
}

function namesInside(locals: readonly { name: string }[]): string[] {
  return locals.some(({ name }) => name === "__class__") ? [] : ["super", "__class__"];
}

function inBody(body: readonly Statement[], parameters?: readonly { name: string }[]): boolean {
  const statements: Statement[] = [];
  visitScope(body, (node) => statements.push(node));
  const assigned = statements.flatMap(assignedTargets).filter((node) => node.kind === "name");
  const names = parameters ? namesInside([...parameters, ...assigned]) : [];
  if (parameters && names.length === 0) return false;
  return statements.some((node) =>
    node.kind === "def"
      ? (node.mayMention("super") || node.mayMention("__class__")) &&
        inBody(node.body, node.parameters)
      : ownExpressions(node).some((own) => own && inExpression(own, names)),
  );
}

/** Whether a function of the class names `super` or `__class__`, which gives it a `__classcell__`. */
export function usesClassCell({ body }: ClassStatement): boolean {
  return inBody(body);
}
