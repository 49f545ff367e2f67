import type { Expression, ImportedName, Statement } from "../tree";
import { flattenTarget } from "../walk";
import { parseTypeParameters } from "./arguments";
import type { Cursor } from "./cursor";
import {
  atExpression,
  parseExpression,
  parseList,
  parseValues,
  parseYieldOrList,
} from "./expressions";
import { checkTarget, describe, isSingleTarget } from "./targets";
import { trimmed } from "./trimmed";

const AUGMENTED = new Set("+= -= *= **= /= //= %= @= &= |= ^= <<= >>=".split(" "));
/** After `print`, these can only start the operand of a Python 2 statement. */
const STATEMENT_OPERAND = new Set("name string number { ` None True False lambda".split(" "));

/** Statements joined by semicolons, up to and including the end of the line. */
export function parseSimpleLine(cursor: Cursor): Statement[] {
  const statements = [parseSimple(cursor)];
  while (cursor.accept(";") && !cursor.at("newline")) statements.push(parseSimple(cursor));
  cursor.expect("newline");
  return statements;
}

function parseSimple(cursor: Cursor): Statement {
  const { type, start, end } = cursor.token;
  switch (type) {
    case "pass":
    case "break":
    case "continue":
      if (type !== "pass" && !cursor.place.inLoop) {
        const fault = type === "break" ? "outside loop" : "not properly in loop";
        cursor.reportMisplaced(`'${type}' ${fault}`, cursor.token);
      }
      cursor.next();
      return { kind: type, start, end };
    case "return":
    case "raise":
      return parseExit(cursor, type);
    case "global":
    case "nonlocal": {
      cursor.next();
      const names: string[] = [];
      do names.push(cursor.expect("name").text);
      while (cursor.accept(","));
      return { kind: type, start, end: cursor.previousEnd, names };
    }
    case "del": {
      cursor.next();
      const targets = flattenTarget(checkTarget(cursor, parseList(cursor), "delete"));
      return { kind: "delete", start, end: cursor.previousEnd, targets };
    }
    case "assert": {
      cursor.next();
      const written = parseList(cursor, parseExpression);
      const end = cursor.previousEnd;
      // As in `test or message`, the test is asked for its truth, and the message may be skipped.
      const operands: Expression[] =
        written.kind === "tuple" && written.items.length === 2
          ? written.items
          : [written, { kind: "constant", start: end, end, value: null }];
      const value: Expression = {
        kind: "boolean",
        start: written.start,
        end,
        operators: ["or"],
        operands,
      };
      return { kind: "expression", start, end, value };
    }
    case "import": {
      cursor.next();
      const names = parseImportedNames(cursor, parseDottedName);
      return { kind: "import", start, end: cursor.previousEnd, names };
    }
    case "from":
      return parseFrom(cursor);
    default:
      return parseSoftKeyword(cursor) ?? parseAssignment(cursor);
  }
}

function parseExit(cursor: Cursor, kind: "return" | "raise"): Statement {
  const { start, end } = cursor.next();
  if (kind === "return" && !cursor.place.inFunction)
    cursor.reportMisplaced("'return' outside function", { start, end });
  const value = atExpression(cursor) ? parseValues(cursor) : null;
  if (kind === "raise" && value && cursor.accept("from")) parseExpression(cursor);
  if (kind === "raise" && value?.kind === "tuple" && cursor.text[value.start] !== "(") {
    cursor.report("Python 3 writes `raise Error, value` as `raise Error(value)`", value, true);
  }
  return { kind, start, end: cursor.previousEnd, value };
}

function parseSoftKeyword(cursor: Cursor): Statement | null {
  const { type, text, start } = cursor.token;
  if (type !== "name") return null;
  if (text === "type" && cursor.peek().type === "name") {
    cursor.next();
    const name = cursor.next().text;
    parseTypeParameters(cursor);
    cursor.expect("=");
    parseExpression(cursor);
    return { kind: "typeAlias", start, end: cursor.previousEnd, name };
  }
  if ((text === "print" || text === "exec") && STATEMENT_OPERAND.has(cursor.peek().type)) {
    const keyword = cursor.next();
    const value = parseList(cursor);
    const message = `Missing parentheses in call to '${text}'. Did you mean ${text}(...)?`;
    cursor.report(message, keyword, true);
    return { kind: "expression", start, end: cursor.previousEnd, value };
  }
  return null;
}

function parseAssignment(cursor: Cursor): Statement {
  const { start } = cursor.token;
  if (cursor.peek().type === ":=") cursor.fail("invalid syntax", cursor.peek());
  let value = parseYieldOrList(cursor);
  if (cursor.accept(":")) {
    if (value.kind === "tuple" || value.kind === "list")
      cursor.fail(`only single target (not ${value.kind}) can be annotated`, value);
    if (!isSingleTarget(value)) cursor.fail("illegal target for annotation", value);
    const targets = [value];
    const annotation = parseExpression(cursor);
    const assigned = cursor.accept("=") ? parseYieldOrList(cursor) : null;
    return { kind: "assign", start, end: cursor.previousEnd, targets, annotation, value: assigned };
  }
  if (AUGMENTED.has(cursor.token.type)) {
    const target = value;
    if (!isSingleTarget(target))
      cursor.fail(
        `'${describe(target)}' is an illegal expression for augmented assignment`,
        target,
      );
    const operator = cursor.next().type.slice(0, -1);
    value = parseYieldOrList(cursor);
    return { kind: "augment", start, end: cursor.previousEnd, target, operator, value };
  }
  if (!cursor.at("=")) return { kind: "expression", start, end: cursor.previousEnd, value };
  const targets: Expression[] = [];
  while (cursor.accept("=")) {
    targets.push(checkTarget(cursor, value));
    value = parseYieldOrList(cursor);
  }
  return {
    kind: "assign",
    start,
    end: cursor.previousEnd,
    targets: trimmed(targets),
    annotation: null,
    value,
  };
}

function parseName(cursor: Cursor): string {
  return cursor.expect("name").text;
}

function parseDottedName(cursor: Cursor): string {
  let name = cursor.expect("name").text;
  while (cursor.accept(".")) name += `.${cursor.expect("name").text}`;
  return name;
}

function parseImportedNames(cursor: Cursor, readName = parseName): ImportedName[] {
  const names: ImportedName[] = [];
  do {
    const name = readName(cursor);
    names.push({ name, alias: cursor.accept("as") ? cursor.expect("name").text : null });
  } while (cursor.accept(",") && !cursor.at(")"));
  return trimmed(names);
}

function parseFrom(cursor: Cursor): Statement {
  const { start } = cursor.next();
  let level = 0;
  while (cursor.at(".") || cursor.at("...")) level += cursor.next().type.length;
  const module = level > 0 && cursor.at("import") ? "" : parseDottedName(cursor);
  cursor.expect("import");
  const bracketed = cursor.accept("(");
  const names =
    !bracketed && cursor.accept("*") ? [{ name: "*", alias: null }] : parseImportedNames(cursor);
  if (bracketed) cursor.expect(")");
  return { kind: "from", start, end: cursor.previousEnd, level, module, names };
}
