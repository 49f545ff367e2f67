import type { Branch, Handler, MatchCase, Statement, StatementOf } from "../model/syntax";
import { parseSuite } from "./blocks";
import type { Cursor } from "./cursor";
import { parseClass, parseDecorated, parseFunction } from "./definitions";
import { parseExpression, parseList, parseTarget, parseTargets } from "./expressions";
import { checkTarget } from "./simpleStatements";
import type { Token } from "./tokens";

type WithItem = StatementOf<"with">["items"][number];

/** Null if the line is no compound statement. */
export function parseCompound(cursor: Cursor): Statement | null {
  switch (cursor.at("async") ? cursor.peek().type : cursor.token.type) {
    case "def":
      return parseFunction(cursor, []);
    case "class":
      return parseClass(cursor, []);
    case "@":
      return parseDecorated(cursor);
    case "if":
      return parseIf(cursor);
    case "for":
      return parseFor(cursor);
    case "while":
      return parseWhile(cursor);
    case "try":
      return parseTry(cursor);
    case "with":
      return parseWith(cursor);
    default:
      return atMatch(cursor) ? parseMatch(cursor) : null;
  }
}

function readHeader(cursor: Cursor): Token {
  const header = cursor.next();
  if (header.type === "async") cursor.next();
  return header;
}

function atClause(cursor: Cursor, keyword: string, header: Token): boolean {
  return cursor.at(keyword) && cursor.token.indent === header.indent;
}

function parseClause(cursor: Cursor, keyword: string, header: Token): Statement[] {
  return atClause(cursor, keyword, header) ? parseSuite(cursor, cursor.next()) : [];
}

function parseIf(cursor: Cursor): Statement {
  const header = cursor.token;
  const branches: Branch[] = [];
  do {
    const clause = cursor.next();
    branches.push({ test: parseExpression(cursor), body: parseSuite(cursor, clause) });
  } while (atClause(cursor, "elif", header));
  const otherwise = parseClause(cursor, "else", header);
  return { kind: "if", start: header.start, end: cursor.previousEnd, branches, otherwise };
}

function parseWhile(cursor: Cursor): Statement {
  const header = cursor.next();
  const test = parseExpression(cursor);
  const body = parseSuite(cursor, header);
  const otherwise = parseClause(cursor, "else", header);
  return { kind: "while", start: header.start, end: cursor.previousEnd, test, body, otherwise };
}

function parseFor(cursor: Cursor): Statement {
  const header = readHeader(cursor);
  const target = checkTarget(cursor, parseTargets(cursor));
  cursor.expect("in");
  const iterable = parseList(cursor);
  const body = parseSuite(cursor, header);
  const otherwise = parseClause(cursor, "else", header);
  const { start } = header;
  return { kind: "for", start, end: cursor.previousEnd, target, iterable, body, otherwise };
}

function parseTry(cursor: Cursor): Statement {
  const header = cursor.next();
  const body = parseSuite(cursor, header);
  const handlers: Handler[] = [];
  while (atClause(cursor, "except", header)) handlers.push(parseHandler(cursor));
  const otherwise = parseClause(cursor, "else", header);
  if (handlers.length === 0 && !atClause(cursor, "finally", header)) {
    cursor.report("expected 'except' or 'finally' block", header);
  }
  const cleanup = parseClause(cursor, "finally", header);
  const { start } = header;
  return { kind: "try", start, end: cursor.previousEnd, body, handlers, otherwise, cleanup };
}

function parseHandler(cursor: Cursor): Handler {
  const header = cursor.next();
  cursor.accept("*");
  const types = cursor.at(":") ? null : parseList(cursor);
  const name = cursor.accept("as") ? cursor.expect("name").text : null;
  const end = cursor.previousEnd;
  return { start: header.start, end, types, name, body: parseSuite(cursor, header) };
}

function parseWithItems(cursor: Cursor): WithItem[] {
  const items: WithItem[] = [];
  do {
    const value = parseExpression(cursor);
    items.push({ value, target: cursor.accept("as") ? parseTarget(cursor) : null });
  } while (cursor.accept(",") && !cursor.at(")"));
  return items;
}

function parseBracketedWithItems(cursor: Cursor): WithItem[] {
  cursor.next();
  const items = parseWithItems(cursor);
  cursor.expect(")");
  return cursor.at(":") ? items : cursor.fail("expected ':'");
}

function parseWith(cursor: Cursor): Statement {
  const header = readHeader(cursor);
  const bracketed = cursor.at("(") ? cursor.attempt(() => parseBracketedWithItems(cursor)) : null;
  const items = bracketed ?? parseWithItems(cursor);
  const body = parseSuite(cursor, header);
  return { kind: "with", start: header.start, end: cursor.previousEnd, items, body };
}

function atMatch(cursor: Cursor): boolean {
  return cursor.atWord("match") && cursor.restOfLine().at(-1)?.type === ":";
}

function parseMatch(cursor: Cursor): Statement {
  const header = cursor.next();
  const subject = parseList(cursor);
  cursor.expect(":");
  cursor.expect("newline");
  const cases: MatchCase[] = [];
  while (cursor.atWord("case") && cursor.token.indent > header.indent) {
    const clause = cursor.next();
    cases.push({ captures: parsePattern(cursor), body: parseSuite(cursor, clause) });
  }
  if (cases.length === 0) cursor.report("expected an indented 'case' after 'match'", header);
  return { kind: "match", start: header.start, end: cursor.previousEnd, subject, cases };
}

/** Only the names that a pattern binds matter here, so it is skimmed up to its colon. */
function parsePattern(cursor: Cursor): string[] {
  const captures: string[] = [];
  let depth = 0;
  let previous = "";
  while (depth > 0 || !(cursor.at(":") || cursor.at("if"))) {
    if (cursor.at("newline") || cursor.at("error")) cursor.fail("expected ':'");
    const { type, text } = cursor.next();
    if ("([{".includes(type)) depth++;
    else if (")]}".includes(type)) depth--;
    else if (type === "name" && previous !== "." && !".(=".includes(cursor.token.type)) {
      captures.push(text);
    }
    previous = type;
  }
  if (cursor.accept("if")) parseExpression(cursor);
  return captures;
}
