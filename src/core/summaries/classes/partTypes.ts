import type { Expression, ExpressionOf, Parameter } from "../../syntax/tree";
import { dottedName } from "../../syntax/walk";
import { LONGEST_ALIAS_CHAIN, mayBeClass } from "../candidates";
import { meaningOf, newScope, type LexicalScope, type Position } from "../lexicalScopes";

/** One place that puts something in an attribute, or says what it holds. */
export interface PartSite {
  attribute: string;
  value: Expression | null;
  annotation: Expression | null;
  /** Those of the method that it stands in. */
  parameters: readonly Parameter[];
  /** The value is added to a collection. */
  many: boolean;
  position: Position;
}

/** A name that may be a part's class. A null `node` is a value that the text does not explain. */
export interface PartType {
  node: Expression | null;
  position: Position;
  many: boolean;
}

const words = (text: string): Set<string> => new Set(text.split(/\s+/));
const COLLECTIONS = words(`list set frozenset tuple dict deque defaultdict List Set FrozenSet Tuple
  Dict Deque DefaultDict OrderedDict ChainMap Counter Sequence MutableSequence Mapping MutableMapping
  MutableSet AbstractSet Collection Iterable Iterator Queue WeakSet WeakValueDictionary`);
const TRANSPARENT = words("Optional Union Final ClassVar Annotated Required NotRequired ReadOnly");
const COPIERS = words("list set frozenset tuple deque sorted dict");

function lastName(node: Expression): string {
  return node.kind === "name" || node.kind === "attribute" ? node.name : "";
}

function dottedNode(dotted: string): Expression {
  const [root = "", ...rest] = dotted.split(".");
  const range = { start: Infinity, end: Infinity };
  return rest.reduce<Expression>(
    (object, name) => ({ kind: "attribute", object, name, ...range }),
    {
      kind: "name",
      name: root,
      ...range,
    },
  );
}

/** Annotations are read late, so they see classes that come after them, and nested ones. */
function annotationPosition(dotted: string, position: Position): Position {
  const [root = ""] = dotted.split(".");
  let scope: LexicalScope | null = position.scope;
  while (scope && scope.kind !== "class") scope = scope.parent;
  if (scope?.sites.get(root)?.at(-1)?.statement) return { ...position, scope };
  return { ...position, scope: newScope("function", scope ?? position.scope) };
}

/** An annotation as names and brackets. One in quotes is read as if it had none. */
function annotationTokens(node: Expression): string[] {
  switch (node.kind) {
    case "constant":
      return typeof node.value === "string"
        ? (node.value.match(/[\p{ID_Start}_][\p{ID_Continue}.]*|[[\](),]/gu) ?? [])
        : [];
    case "subscript":
      return [...annotationTokens(node.object), "[", ...annotationTokens(node.index), "]"];
    case "tuple":
      return node.items.flatMap((item) => [...annotationTokens(item), ","]);
    case "binary":
      return node.operands.flatMap(annotationTokens);
    default: {
      const dotted = dottedName(node);
      return dotted ? [dotted] : [];
    }
  }
}

function annotatedTypes(annotation: Expression, position: Position, many: boolean): PartType[] {
  const tokens = annotationTokens(annotation);
  const types: PartType[] = [];
  const open: { name: string; isHeld: boolean; many: boolean }[] = [];
  tokens.forEach((token, index) => {
    const outer = open.at(-1) ?? { name: "", isHeld: true, many };
    if (token === "[" || token === "(") {
      const name = tokens[index - 1]?.split(".").at(-1) ?? "";
      const isHeld = outer.isHeld && (COLLECTIONS.has(name) || TRANSPARENT.has(name));
      open.push({ name, isHeld, many: outer.many || COLLECTIONS.has(name) });
    } else if (token === "]" || token === ")") open.pop();
    else if (token === ",") outer.isHeld &&= outer.name !== "Annotated";
    else if (outer.isHeld && token !== "None" && !TRANSPARENT.has(token.split(".").at(-1) ?? "")) {
      const where = annotationPosition(token, position);
      types.push({ node: dottedNode(token), position: where, many: outer.many });
    }
  });
  return types;
}

/** What one site's annotation and value say of the part's class. */
export function partTypesOf({
  value,
  annotation,
  parameters,
  many,
  position,
}: PartSite): PartType[] {
  const unexplained = (isMany: boolean): PartType[] => [{ node: null, position, many: isMany }];

  const ofCall = (
    { callee, args }: ExpressionOf<"call">,
    isMany: boolean,
    depth: number,
  ): PartType[] => {
    const name = lastName(callee);
    if (COPIERS.has(name) && args[0]) return of(args[0].value, true, depth);
    const factory = args.find((arg) => arg.name === "default_factory" || arg.name === "factory");
    const maker = name === "defaultdict" ? args[0] : /^(field|ib)$/i.test(name) && factory;
    const holdsMany = isMany || name === "defaultdict";
    if (maker && maker.value.kind === "lambda") return of(maker.value.body, holdsMany, depth);
    const node = maker ? maker.value : callee;
    return mayBeClass(node, position) ? [{ node, position, many: holdsMany }] : unexplained(isMany);
  };

  const ofName = (
    { name, start }: ExpressionOf<"name">,
    isMany: boolean,
    depth: number,
  ): PartType[] => {
    const meaning = meaningOf(name, start, position);
    const isLocal = meaning?.scope === position.scope && depth < LONGEST_ALIAS_CHAIN;
    if (isLocal && meaning.site?.value) return of(meaning.site.value, isMany, depth + 1);
    const parameter = parameters.find((each) => each.name === name);
    if (!isLocal || !parameter?.annotation) return unexplained(isMany);
    const isPacked = parameter.kind === "rest" || parameter.kind === "keywords";
    return annotatedTypes(parameter.annotation, position, isMany || isPacked);
  };

  const of = (node: Expression, isMany: boolean, depth: number): PartType[] => {
    const each = (nodes: Expression[], areMany: boolean): PartType[] =>
      nodes.flatMap((item) => of(item, areMany, depth));
    switch (node.kind) {
      case "call":
        return ofCall(node, isMany, depth);
      case "name":
        return ofName(node, isMany, depth);
      case "list":
      case "set":
      case "tuple":
        return each(node.items, true);
      case "dict":
        return each(
          node.entries.map((entry) => entry.value),
          true,
        );
      case "comprehension":
        return of(node.element, true, depth);
      case "conditional":
        return each([node.ifTrue, node.ifFalse], isMany);
      case "boolean":
        return each(node.operands, isMany);
      case "binary":
        // Only the displays count: `[Wheel()] * 4` holds wheels, but `a + b` could be anything.
        return node.operands.flatMap((operand) =>
          "items" in operand ? of(operand, true, depth) : unexplained(isMany),
        );
      default:
        return node.kind === "constant" && node.value === null ? [] : unexplained(isMany);
    }
  };

  const declared = annotation ? annotatedTypes(annotation, position, many) : [];
  const assigned = value ? of(value, many, 0) : [];
  return [...declared, ...assigned.filter(({ node }) => node || !annotation)];
}
