import type { ComputedName } from "../../model/methods";
import { excerpt } from "../../syntax/sourceText";
import type { Expression, FunctionNode, Range, SourceUnit, Statement } from "../../syntax/tree";
import { childBlocks, childExpressions, dottedName, ownExpressions } from "../../syntax/walk";
import type { Summary } from "../body/steps";
import { piecesOf, textIn } from "./texts";

/** `item` is known to be in `collection`. */
interface Guard {
  item: Expression;
  collection: Expression;
}

const LEAVING = new Set(["return", "raise", "continue", "break"]);

function holds(outer: Range | undefined, inner: Range): boolean {
  return outer !== undefined && outer.start <= inner.start && inner.end <= outer.end;
}

/** What follows if the test comes out that way. */
function guardsIn(test: Expression, outcome: boolean): Guard[] {
  if (test.kind === "unary" && test.operator === "not") return guardsIn(test.operand, !outcome);
  if (test.kind === "boolean" && test.operators[0] === (outcome ? "and" : "or"))
    return test.operands.flatMap((operand) => guardsIn(operand, outcome));
  if (test.kind !== "compare" || test.operators.join() !== (outcome ? "in" : "not in")) return [];
  const [item, collection] = test.operands;
  return item && collection ? [{ item, collection }] : [];
}

function guardsWithin(node: Expression | null, place: Range): Guard[] {
  if (!node || !holds(node, place)) return [];
  const inner = childExpressions(node).flatMap((child) => guardsWithin(child, place));
  if (node.kind === "conditional" && !holds(node.test, place))
    return [...inner, ...guardsIn(node.test, holds(node.ifTrue, place))];
  if (node.kind !== "comprehension" || !holds(node.element, place)) return inner;
  return [
    ...inner,
    ...node.clauses.flatMap(({ target, iterable, conditions }) => [
      { item: target, collection: iterable },
      ...conditions.flatMap((condition) => guardsIn(condition, true)),
    ]),
  ];
}

/** What the tests and loops on the way to a place say. */
function guardsAt(body: readonly Statement[], place: Range): Guard[] {
  const isIn = (block: readonly Statement[]): boolean => block.some((one) => holds(one, place));
  return body.flatMap((node): Guard[] => {
    if (node.start > place.start) return [];
    if (!holds(node, place)) {
      const [first] = node.kind === "if" ? node.branches : [];
      return first && LEAVING.has(first.body.at(-1)?.kind ?? "") ? guardsIn(first.test, false) : [];
    }
    const guards = [
      ...ownExpressions(node).flatMap((expression) => guardsWithin(expression, place)),
      ...childBlocks(node)
        .filter(isIn)
        .flatMap((block) => guardsAt(block, place)),
    ];
    if (node.kind === "for" && isIn(node.body))
      guards.push({ item: node.target, collection: node.iterable });
    if (node.kind !== "if") return guards;
    const taken = node.branches.find((branch) => isIn(branch.body));
    if (taken) return [...guards, ...guardsIn(taken.test, true)];
    const failed = isIn(node.otherwise) ? node.branches : [];
    return [...guards, ...failed.flatMap(({ test }) => guardsIn(test, false))];
  });
}

/** A text with one gap, as in `"visit_" + kind`, `f"visit_{kind}"` or `"visit_%s" % kind`. */
function split(node: Expression): { prefix: string; part: Expression; suffix: string } {
  const filled = (
    template: Expression | undefined,
    gap: RegExp,
    part: Expression | undefined,
  ): ReturnType<typeof split> | null => {
    const pieces = textIn(template)?.split(gap) ?? [];
    const [prefix = "", suffix = ""] = [pieces[0], pieces.at(-1)];
    return pieces.length < 2 || !part
      ? null
      : { prefix, part: pieces.length === 2 ? part : node, suffix };
  };
  const whole = { prefix: "", part: node, suffix: "" };
  if (node.kind === "binary" && node.operators.join() === "%")
    return filled(node.operands[0], /%[sd]/, node.operands[1]) ?? whole;
  if (node.kind === "call" && node.callee.kind === "attribute" && node.callee.name === "format")
    return filled(node.callee.object, /\{\w*\}/, node.args[0]?.value) ?? whole;
  const pieces = piecesOf(node);
  const [prefix, suffix] = [textIn(pieces[0]), textIn(pieces.at(-1))];
  const [only, ...others] = pieces.slice(prefix === null ? 0 : 1, suffix === null ? undefined : -1);
  const part = only && typeof only !== "string" && others.length === 0 ? only : node;
  return { prefix: prefix ?? "", part, suffix: suffix ?? "" };
}

function membersOf(collection: Expression, self: string): ComputedName["among"] {
  if (collection.kind === "attribute")
    return dottedName(collection.object) === self ? collection.name : undefined;
  const texts = "items" in collection ? collection.items.map(textIn) : [null];
  return texts.every((text) => text !== null) ? texts : undefined;
}

/** What the method's text says of the name that `getattr(self, name)` is given. */
export function computedName(
  name: Expression,
  {
    node,
    source,
    summary,
    self,
  }: { node: FunctionNode; source: SourceUnit; summary: Summary; self: string },
): ComputedName {
  const sitesOf = (one: Expression): readonly { from: number; value?: Expression }[] =>
    (one.kind === "name" && summary.scope.sites.get(one.name)) || [];
  const [site, ...later] = sitesOf(name);
  const { prefix, part, suffix } = split((later.length === 0 && site?.value) || name);
  const guards = node.kind === "def" ? guardsAt(node.body, name) : guardsWithin(node.body, name);
  const among = (wanted: Expression): ComputedName["among"] =>
    guards
      .filter(({ item }) => excerpt(source, item) === excerpt(source, wanted))
      // A variable may get another value after the test.
      .filter(
        ({ item, collection }) =>
          !sitesOf(item).some(
            ({ from, value }) => value && collection.end < from && from <= name.start,
          ),
      )
      .map(({ collection }) => membersOf(collection, self))
      .find(Boolean);
  const ofWhole = among(name);
  if (ofWhole) return { text: excerpt(source, name), prefix: "", suffix: "", among: ofWhole };
  return { text: excerpt(source, part), prefix, suffix, among: among(part) };
}
