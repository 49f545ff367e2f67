import { KEYWORDS } from "../../syntax/tokens/tokens";
import type {
  ClassStatement,
  Expression,
  FunctionStatement,
  Range,
  Statement,
} from "../../syntax/tree";
import { childBlocks, childExpressions, ownExpressions, visitScope } from "../../syntax/walk";
import { linesOf, readClass, replaced, TrialError } from "./statement";

interface Method {
  node: FunctionStatement;
  block: readonly Statement[];
}

function methodsIn(block: readonly Statement[]): Method[] {
  return block.flatMap((node) =>
    node.kind === "def" ? [{ node, block }] : childBlocks(node).flatMap(methodsIn),
  );
}

export function methodNames({ body }: ClassStatement): string[] {
  return [...new Set(methodsIn(body).map(({ node }) => node.name))];
}

function evaluatedBy(node: Statement): readonly (Expression | null)[] {
  if (node.kind === "def")
    return [...node.decorators, ...node.parameters.map((one) => one.default)];
  if (node.kind === "class") return [...node.decorators, ...node.args.map(({ value }) => value)];
  return node.kind === "delete" ? node.targets : ownExpressions(node);
}

/** Where the class body itself uses a name, as `@size.setter` and `__radd__ = __add__` do. */
function usesOf({ body }: ClassStatement, name: string, from: number): Range[] {
  const uses: Range[] = [];
  const visit = (node: Expression | null): void => {
    if (!node || node.kind === "lambda") return;
    if (node.kind === "name" && node.name === name && node.start >= from) uses.push(node);
    childExpressions(node).forEach(visit);
  };
  visitScope(body, (node) => evaluatedBy(node).forEach(visit));
  return uses;
}

function withoutDefinition(text: string, { node, block }: Method): string {
  const lines = linesOf(text, node);
  if (block.length === 1) {
    return replaced(text, lines, `${/^[ \t]*/.exec(text.slice(lines.start))?.[0]}pass\n`);
  }
  // The blank lines on one side go with it.
  if (block[0] === node) lines.end += /^(?:[ \t]*\n)*/.exec(text.slice(lines.end))?.[0].length ?? 0;
  else lines.start = text.indexOf("\n", text.slice(0, lines.start).trimEnd().length) + 1;
  return replaced(text, lines, "");
}

/** Removes every `def` of the name, so a property's setter and each overload too. */
export function withoutMethod(original: string, nameStart: number, name: string): string {
  let text = original;
  let first = Infinity;
  for (;;) {
    const { node } = readClass(text, nameStart);
    const method = methodsIn(node.body).findLast((one) => one.node.name === name);
    if (!method) {
      if (usesOf(node, name, first).length === 0) return text;
      throw new TrialError(`The body of ${node.name} uses ${name}, so it cannot be removed alone.`);
    }
    first = text.slice(0, linesOf(text, method.node).start).trimEnd().length;
    text = withoutDefinition(text, method);
  }
}

/** Renames the definitions and the class body's own uses. Calls keep the old name. */
export function withMethodRenamed(
  text: string,
  nameStart: number,
  name: string,
  newName: string,
): string {
  if (newName === name) return text;
  if (!/^[\p{ID_Start}_]\p{ID_Continue}*$/u.test(newName) || KEYWORDS.has(newName)) {
    throw new TrialError(newName ? `“${newName}” cannot be a name.` : `Give ${name} a new name.`);
  }
  const { node } = readClass(text, nameStart);
  if (methodNames(node).includes(newName)) {
    throw new TrialError(`${node.name} already has a method ${newName}.`);
  }
  const definitions = methodsIn(node.body).flatMap((one) =>
    one.node.name === name ? one.node : [],
  );
  const uses = usesOf(node, name, definitions[0]?.end ?? Infinity);
  return [...definitions.map(({ nameRange }) => nameRange), ...uses]
    .sort((a, b) => b.start - a.start)
    .reduce((result, range) => replaced(result, range, newName), text);
}
