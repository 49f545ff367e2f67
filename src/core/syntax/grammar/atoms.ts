import { parseNumber } from "../tokens/numbers";
import type { Constant, Expression, ExpressionOf, LoopClause } from "../tree";
import type { Cursor } from "./cursor";
import {
  atExpression,
  parseExpression,
  parseList,
  parseOperators,
  parseStarred,
  parseTargets,
  parseYieldOrList,
} from "./expressions";
import { parseStrings } from "./literals";
import { checkTarget, isStarred } from "./targets";
import { trimmed } from "./trimmed";

type ComprehensionForm = ExpressionOf<"comprehension">["form"];
type DictEntry = ExpressionOf<"dict">["entries"][number];

export function parseAtom(cursor: Cursor): Expression {
  const { type, text, start, end } = cursor.token;
  switch (type) {
    case "name":
      cursor.next();
      return { kind: "name", start, end, name: text };
    case "string":
      return parseStrings(cursor);
    case "number":
      return parseNumber(cursor);
    case "None":
      return parseConstant(cursor, null);
    case "True":
    case "False":
      return parseConstant(cursor, type === "True");
    case "...":
      cursor.next();
      return { kind: "opaque", start, end, type: "ellipsis" };
    case "(":
      return parseParenthesised(cursor);
    case "[":
      cursor.next();
      return parseItems(cursor, start, "list", cursor.at("]") ? null : parseStarred(cursor));
    case "{":
      return parseBraces(cursor);
    case "`":
      return parseBackticks(cursor);
    default:
      return cursor.fail("invalid syntax");
  }
}

function parseConstant(cursor: Cursor, value: Constant): Expression {
  const { start, end } = cursor.next();
  return { kind: "constant", start, end, value };
}

function parseBackticks(cursor: Cursor): Expression {
  const { start } = cursor.next();
  const operand = parseList(cursor, parseExpression);
  const { end } = cursor.expect("`");
  cursor.report("Python 3 writes backticks as repr()", { start, end }, true);
  return { kind: "unary", start, end, operator: "`", operand };
}

function parseParenthesised(cursor: Cursor): Expression {
  const { start } = cursor.next();
  if (cursor.at(")")) return parseItems(cursor, start, "tuple", null);
  const first = cursor.at("yield") ? parseYieldOrList(cursor) : parseStarred(cursor);
  if (!cursor.accept(")")) return parseItems(cursor, start, "tuple", first);
  if (isStarred(first)) cursor.report("cannot use starred expression here", first);
  return first;
}

const CLOSERS = { tuple: ")", list: "]", set: "}" };

/** The rest of a display or a comprehension, after its first item. */
function parseItems(
  cursor: Cursor,
  start: number,
  kind: keyof typeof CLOSERS,
  first: Expression | null,
): Expression {
  const closer = CLOSERS[kind];
  if (first && atComprehension(cursor)) {
    const comprehension = parseComprehension(cursor, kind === "tuple" ? "generator" : kind, first);
    return bracketed(cursor, comprehension, start, closer);
  }
  const items = first ? [first] : [];
  while (cursor.accept(",") && !cursor.at(closer)) items.push(parseStarred(cursor));
  return { kind, start, end: expectCloser(cursor, closer), items: trimmed(items) };
}

/** Widens a comprehension to its brackets. A spread would give the copy another shape in V8. */
function bracketed(cursor: Cursor, node: Expression, start: number, closer: string): Expression {
  node.start = start;
  node.end = cursor.expect(closer).end;
  return node;
}

function parseBraces(cursor: Cursor): Expression {
  const { start } = cursor.next();
  const entries: DictEntry[] = [];
  while (!cursor.at("}")) {
    const key = cursor.accept("**") ? null : parseStarred(cursor);
    if (key && entries.length === 0 && !cursor.at(":"))
      return parseItems(cursor, start, "set", key);
    if (key && isStarred(key)) cursor.fail("invalid syntax", key);
    if (key && !cursor.accept(":")) cursor.fail("':' expected after dictionary key");
    const value = parseExpression(cursor);
    if (key && entries.length === 0 && atComprehension(cursor)) {
      const pair: Expression = { kind: "tuple", start, end: value.end, items: [key, value] };
      return bracketed(cursor, parseComprehension(cursor, "dict", pair), start, "}");
    }
    entries.push({ key, value });
    if (!cursor.accept(",")) break;
  }
  return { kind: "dict", start, end: expectCloser(cursor, "}"), entries: trimmed(entries) };
}

/** Returns where the closing bracket ends. */
export function expectCloser(cursor: Cursor, closer: string): number {
  if (cursor.at(closer)) return cursor.next().end;
  return cursor.fail(
    atExpression(cursor) ? "invalid syntax. Perhaps you forgot a comma?" : "invalid syntax",
  );
}

export function atComprehension(cursor: Cursor): boolean {
  const { type } = cursor.token;
  return type === "for" || type === "async";
}

export function parseComprehension(
  cursor: Cursor,
  form: ComprehensionForm,
  element: Expression,
): Expression {
  if (isStarred(element))
    cursor.report("iterable unpacking cannot be used in comprehension", element);
  const clauses: LoopClause[] = [];
  const { depth } = cursor;
  while (atComprehension(cursor)) {
    cursor.descend();
    cursor.accept("async");
    cursor.expect("for");
    const target = checkTarget(cursor, parseTargets(cursor));
    cursor.expect("in");
    const iterable = parseOperators(cursor);
    const conditions: Expression[] = [];
    while (cursor.accept("if")) conditions.push(parseOperators(cursor));
    clauses.push({ target, iterable, conditions });
  }
  cursor.depth = depth;
  const { start } = element;
  return {
    kind: "comprehension",
    start,
    end: cursor.previousEnd,
    form,
    element,
    clauses: trimmed(clauses),
  };
}
