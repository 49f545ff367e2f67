import type { Expression } from "../tree";
import { parseArguments, parseParameters } from "./arguments";
import { parseAtom } from "./atoms";
import type { Cursor } from "./cursor";
import { isStarred } from "./targets";
import { trimmed } from "./trimmed";

const OR = 1;
const AND = 2;
const NOT = 3;
const COMPARISON = 4;
const BITWISE_OR = 5;
const UNARY = 11;
const POWER = 12;

const PRECEDENCE = new Map(
  [
    ["or"],
    ["and"],
    [],
    ["<", ">", "==", "!=", "<=", ">=", "<>", "in", "is", "not"],
    ["|"],
    ["^"],
    ["&"],
    ["<<", ">>"],
    ["+", "-"],
    ["*", "/", "//", "%", "@"],
    [],
    ["**"],
  ].flatMap((operators, index) => operators.map((operator) => [operator, index + 1] as const)),
);

const EXPRESSION_START = new Set(
  "name number string ( [ { - + ~ * ... ` not lambda await None True False".split(" "),
);

/** 0 for a token that is no operator. Most operands end at one of the three that skip the table. */
function precedenceOf(type: string): number {
  return type === "," || type === ")" || type === "newline" ? 0 : (PRECEDENCE.get(type) ?? 0);
}

export function atExpression(cursor: Cursor): boolean {
  return EXPRESSION_START.has(cursor.token.type);
}

/** One item, or several with commas as a tuple. */
export function parseList(cursor: Cursor, parseItem = parseStarred): Expression {
  const first = parseItem(cursor);
  if (cursor.token.type !== ",") return first;
  const items = [first];
  while (
    cursor.accept(",") &&
    (atExpression(cursor) || (parseItem === parseSlice && cursor.at(":")))
  ) {
    items.push(parseItem(cursor));
  }
  return { kind: "tuple", start: first.start, end: cursor.previousEnd, items: trimmed(items) };
}

/** The target of a loop, which must stop before `in`. */
export function parseTargets(cursor: Cursor): Expression {
  return parseList(cursor, parseTarget);
}

export function parseTarget(cursor: Cursor): Expression {
  return cursor.at("*") ? parsePrefixed(cursor, BITWISE_OR) : parseOperators(cursor, BITWISE_OR);
}

/** A list in a place where `*a` may not stand alone. */
export function parseValues(cursor: Cursor): Expression {
  const value = parseList(cursor);
  if (isStarred(value)) cursor.report("can't use starred expression here", value);
  return value;
}

export function parseYieldOrList(cursor: Cursor): Expression {
  if (cursor.token.type !== "yield") return parseValues(cursor);
  const { start, end } = cursor.next();
  cursor.yieldCount++;
  if (!cursor.place.inFunction) cursor.reportMisplaced("'yield' outside function", { start, end });
  const isFrom = cursor.accept("from");
  if (isFrom && !atExpression(cursor)) cursor.fail("invalid syntax");
  const operand: Expression = atExpression(cursor)
    ? parseValues(cursor)
    : { kind: "constant", start, end, value: null };
  return {
    kind: "unary",
    start,
    end: cursor.previousEnd,
    operator: isFrom ? "yield from" : "yield",
    operand,
  };
}

export function parseStarred(cursor: Cursor): Expression {
  return cursor.token.type === "*" ? parsePrefixed(cursor, OR) : parseExpression(cursor);
}

export function parseExpression(cursor: Cursor): Expression {
  cursor.descend();
  const expression =
    cursor.token.type === "lambda" ? parseLambda(cursor) : parseConditional(cursor);
  cursor.depth--;
  return expression;
}

function parseLambda(cursor: Cursor): Expression {
  const { start } = cursor.next();
  const parameters = parseParameters(cursor, ":", []);
  const { yieldCount } = cursor;
  const body = cursor.within({ inFunction: true, inLoop: false }, () => parseExpression(cursor));
  cursor.yieldCount = yieldCount;
  return { kind: "lambda", start, end: cursor.previousEnd, parameters, body };
}

function parseConditional(cursor: Cursor): Expression {
  const { start } = cursor.token;
  const first = parseOperators(cursor, OR);
  const { type } = cursor.token;
  if (type === ":=" && first.kind === "name") {
    cursor.next();
    const value = parseExpression(cursor);
    return { kind: "named", start, end: cursor.previousEnd, name: first.name, value };
  }
  if (type !== "if") return first;
  cursor.next();
  const test = parseOperators(cursor, OR);
  if (!cursor.accept("else")) cursor.fail("expected 'else' after 'if' expression");
  const ifFalse = parseExpression(cursor);
  return { kind: "conditional", start, end: cursor.previousEnd, test, ifTrue: first, ifFalse };
}

/** Operators that bind at least as tightly as `minimum`; by default, all short of `if`. */
export function parseOperators(cursor: Cursor, minimum = OR): Expression {
  const { start, type } = cursor.token;
  const { deepest } = cursor;
  cursor.deepest = cursor.depth;
  let left = type === "name" ? parsePrimary(cursor) : parseOperand(cursor, minimum);
  for (;;) {
    const level = precedenceOf(cursor.token.type);
    if (level < minimum) break;
    const operators: string[] = [];
    const operands = [left];
    while (precedenceOf(cursor.token.type) === level) {
      operators.push(readOperator(cursor));
      operands.push(parseOperators(cursor, level + 1));
    }
    const kind = level <= AND ? "boolean" : level === COMPARISON ? "compare" : "binary";
    left = {
      kind,
      start,
      end: cursor.previousEnd,
      operators: trimmed(operators),
      operands: trimmed(operands),
    };
    cursor.stack();
  }
  if (deepest > cursor.deepest) cursor.deepest = deepest;
  return left;
}

function readOperator(cursor: Cursor): string {
  const token = cursor.next();
  if (token.type === "not") return `not ${cursor.expect("in").type}`;
  if (token.type === "is" && cursor.accept("not")) return "is not";
  if (token.type !== "<>") return token.type;
  cursor.report("Python 3 writes <> as !=", token, true);
  return "!=";
}

function parseOperand(cursor: Cursor, minimum: number): Expression {
  switch (cursor.token.type) {
    case "not":
      return minimum > NOT ? cursor.fail("invalid syntax") : parsePrefixed(cursor, NOT);
    case "-":
    case "+":
    case "~":
      return parsePrefixed(cursor, UNARY);
    case "await":
      return parsePrefixed(cursor, POWER + 1);
    default:
      return parsePrimary(cursor);
  }
}

function parsePrefixed(cursor: Cursor, level: number): Expression {
  cursor.descend();
  const { start, type: operator } = cursor.next();
  const operand = parseOperators(cursor, level);
  cursor.depth--;
  return { kind: "unary", start, end: cursor.previousEnd, operator, operand };
}

function parsePrimary(cursor: Cursor): Expression {
  const { start } = cursor.token;
  let object = parseAtom(cursor);
  for (; ; cursor.stack()) {
    const { type } = cursor.token;
    if (type !== "." && type !== "(" && type !== "[") return object;
    cursor.next();
    if (type === ".") {
      const { text: name, end } = cursor.expect("name");
      object = { kind: "attribute", start, end, object, name };
    } else if (type === "(") {
      const args = trimmed(parseArguments(cursor, []));
      object = { kind: "call", start, end: cursor.previousEnd, callee: object, args };
    } else {
      const index = parseList(cursor, parseSlice);
      object = { kind: "subscript", start, end: cursor.expect("]").end, object, index };
    }
  }
}

function parseSlice(cursor: Cursor): Expression {
  const { start } = cursor.token;
  const first = cursor.at(":") ? null : parseStarred(cursor);
  if (first && !cursor.at(":")) return first;
  const bounds = [first];
  while (bounds.length < 3 && cursor.accept(":")) {
    bounds.push(atExpression(cursor) ? parseExpression(cursor) : null);
  }
  return { kind: "slice", start, end: cursor.previousEnd, bounds };
}
