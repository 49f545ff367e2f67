import type { Token } from "../tokens/tokens";
import type { Branch, Handler, MatchCase, Statement, StatementOf } from "../tree";
import { parseOrRecover, parseSuite } from "./blocks";
import type { Cursor } from "./cursor";
import { parseClass, parseDecorated, parseFunction } from "./definitions";
import { parseExpression, parseList, parseTarget, parseTargets, parseValues } from "./expressions";
import { parseCaptures } from "./patterns";
import { checkTarget } from "./targets";
import { trimmed } from "./trimmed";

type WithItem = StatementOf<"with">["items"][number];

/** Null if the line is no compound statement. */
export function parseCompound(cursor: Cursor): Statement | null {
  const { type } = cursor.token;
  switch (type === "async" ? cursor.peek().type : type) {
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
  const { type, start, end, indent } = header;
  return type === "async" ? { type, text: cursor.next().text, start, end, indent } : header;
}

function atClause(cursor: Cursor, keyword: string, header: Token): boolean {
  return cursor.at(keyword) && cursor.token.indent === header.indent;
}

function parseClause(cursor: Cursor, keyword: string, header: Token): Statement[] {
  if (!atClause(cursor, keyword, header)) return [];
  return parseOrRecover(
    cursor,
    () => parseSuite(cursor, cursor.next()),
    (broken) => [broken],
  );
}

function parseBranch(cursor: Cursor): Branch {
  const clause = cursor.next();
  return { test: parseExpression(cursor), body: parseSuite(cursor, clause) };
}

function parseIf(cursor: Cursor): Statement {
  const header = cursor.token;
  const branches = [parseBranch(cursor)];
  let otherwise: Statement[] = [];
  while (otherwise.length === 0 && atClause(cursor, "elif", header)) {
    parseOrRecover(
      cursor,
      () => branches.push(parseBranch(cursor)),
      (broken) => otherwise.push(broken),
    );
  }
  if (otherwise.length === 0) otherwise = parseClause(cursor, "else", header);
  return { kind: "if", start: header.start, end: cursor.previousEnd, branches, otherwise };
}

function parseLoopBody(cursor: Cursor, header: Token): Statement[] {
  return cursor.within({ inFunction: cursor.place.inFunction, inLoop: true }, () =>
    parseSuite(cursor, header),
  );
}

function parseWhile(cursor: Cursor): Statement {
  const header = cursor.next();
  const test = parseExpression(cursor);
  const body = parseLoopBody(cursor, header);
  const otherwise = parseClause(cursor, "else", header);
  return { kind: "while", start: header.start, end: cursor.previousEnd, test, body, otherwise };
}

function parseFor(cursor: Cursor): Statement {
  const header = readHeader(cursor);
  const target = checkTarget(cursor, parseTargets(cursor));
  cursor.expect("in");
  const iterable = parseValues(cursor);
  const body = parseLoopBody(cursor, header);
  const otherwise = parseClause(cursor, "else", header);
  const { start } = header;
  return { kind: "for", start, end: cursor.previousEnd, target, iterable, body, otherwise };
}

function parseTry(cursor: Cursor): Statement {
  const header = cursor.next();
  const body = parseSuite(cursor, header);
  const handlers: Handler[] = [];
  while (atClause(cursor, "except", header)) {
    const previous = handlers.at(-1);
    if (previous?.types === null)
      cursor.reportMisplaced("default 'except:' must be last", previous);
    handlers.push(parseOrRecover(cursor, () => parseHandler(cursor), brokenHandler));
  }
  const otherwise = handlers.length > 0 ? parseClause(cursor, "else", header) : [];
  if (handlers.length === 0 && !atClause(cursor, "finally", header)) {
    cursor.report("expected 'except' or 'finally' block", header);
  }
  const cleanup = parseClause(cursor, "finally", header);
  const { start } = header;
  return {
    kind: "try",
    start,
    end: cursor.previousEnd,
    body,
    handlers: trimmed(handlers),
    otherwise,
    cleanup,
  };
}

function brokenHandler(broken: Statement): Handler {
  return { start: broken.start, end: broken.end, types: null, name: null, body: [broken] };
}

function parseHandler(cursor: Cursor): Handler {
  const header = cursor.next();
  const types = !cursor.accept("*") && cursor.at(":") ? null : parseList(cursor, parseExpression);
  if (types?.kind === "tuple" && types.start === types.items[0]?.start && cursor.at("as")) {
    cursor.report("multiple exception types must be parenthesized when using 'as'", types);
  }
  const name = cursor.accept("as") ? cursor.expect("name").text : null;
  const end = cursor.previousEnd;
  return { start: header.start, end, types, name, body: parseSuite(cursor, header) };
}

function parseWithItems(cursor: Cursor): WithItem[] {
  const items: WithItem[] = [];
  do {
    const value = parseExpression(cursor);
    items.push({
      value,
      target: cursor.accept("as") ? checkTarget(cursor, parseTarget(cursor)) : null,
    });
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
  return {
    kind: "with",
    start: header.start,
    end: cursor.previousEnd,
    items: trimmed(items),
    body,
  };
}

function atMatch(cursor: Cursor): boolean {
  return cursor.atWord("match") && cursor.peek(cursor.lineLength() - 1).type === ":";
}

function parseMatch(cursor: Cursor): Statement {
  const header = cursor.next();
  const subject = parseList(cursor);
  cursor.expect(":");
  cursor.expect("newline");
  const cases: MatchCase[] = [];
  while (cursor.atWord("case") && cursor.token.indent > header.indent) {
    cases.push(
      parseOrRecover(
        cursor,
        () => parseCase(cursor),
        (broken) => ({ captures: [], body: [broken] }),
      ),
    );
  }
  if (cases.length === 0) cursor.report("expected an indented 'case' after 'match'", header);
  return { kind: "match", start: header.start, end: cursor.previousEnd, subject, cases };
}

function parseCase(cursor: Cursor): MatchCase {
  const clause = cursor.next();
  const captures = parseCaptures(cursor);
  if (cursor.accept("if")) parseExpression(cursor);
  return { captures, body: parseSuite(cursor, clause) };
}
