import { hasSlippedLeft, reportIndentation } from "../recovery/indentation";
import type { Token } from "../tokens/tokens";
import type { Statement } from "../tree";
import { parseCompound } from "./compoundStatements";
import { ParseError, type Cursor } from "./cursor";
import { parseSimpleLine } from "./simpleStatements";
import { trimmed } from "./trimmed";

/** CPython's own limit. */
const MAX_LEVELS = 100;

/** The lines that are indented further than `outer`. A line with an error costs only itself. */
export function parseBlock(cursor: Cursor, outer: number): Statement[] {
  if (cursor.levels.length >= MAX_LEVELS) return skipBlock(cursor, outer);
  const body: Statement[] = [];
  const expected = outer < 0 ? 0 : cursor.token.indent;
  let previous = expected;
  cursor.levels.push(expected);
  for (;;) {
    const { token } = cursor;
    if (token.indent <= outer) {
      if (!hasSlippedLeft(cursor, outer)) break;
      cursor.report("this line is indented less than the block around it", token);
      token.indent = cursor.peek(cursor.lineLength() + 1).indent;
    } else if (token.indent !== expected && token.indent !== previous) reportIndentation(cursor);
    previous = token.indent;
    try {
      const compound = parseCompound(cursor);
      if (compound) body.push(compound);
      else for (const statement of parseSimpleLine(cursor)) body.push(statement);
    } catch (error) {
      body.push(parseBroken(cursor, error));
    }
  }
  cursor.levels.pop();
  return trimmed(body);
}

function skipBlock(cursor: Cursor, outer: number): Statement[] {
  if (cursor.token.indent > outer) cursor.report("too many levels of indentation", cursor.token);
  while (cursor.token.indent > outer) cursor.skipLine();
  return [];
}

/** Turns the line that holds an error, and the block under it, into a statement. */
function parseBroken(cursor: Cursor, error: unknown): Statement {
  const line = recover(cursor, error);
  const { start, indent } = line[0] ?? cursor.token;
  const names = line.filter(isBoundName).map(({ text }) => text);
  const body = parseBlock(cursor, indent);
  return { kind: "broken", start, end: cursor.previousEnd, names, body };
}

/** Reads a later clause, so that an error in it does not cost the clauses before it. */
export function parseOrRecover<Clause>(
  cursor: Cursor,
  read: () => Clause,
  fromBroken: (broken: Statement) => Clause,
): Clause {
  try {
    return read();
  } catch (error) {
    return fromBroken(parseBroken(cursor, error));
  }
}

function isBoundName(token: Token, index: number, line: Token[]): boolean {
  const isImport = line[0]?.type === "import" || line[0]?.type === "from";
  return token.type === "name" && (isImport || (index === 0 && line[1]?.type === "="));
}

/** Reports a parse error and skips the logical line that holds it. Returns the line's tokens. */
export function recover(cursor: Cursor, error: unknown): Token[] {
  if (!(error instanceof ParseError)) throw error;
  cursor.depth = 0;
  cursor.rewindToLineStart();
  const line = cursor.skipLine();
  // The tokenizer's complaint is nearer the cause than the parser's.
  const culprit = line.find((token) => token.type === "error");
  cursor.report(culprit?.text ?? error.message, culprit ?? error.range);
  return line;
}

function describeHeader({ type, text }: Token): string {
  if (type === "class") return "class definition";
  return type === "def" ? "function definition" : `'${text}' statement`;
}

/** The colon and the body of the clause that starts with `header`. */
export function parseSuite(cursor: Cursor, header: Token): Statement[] {
  cursor.expect(":");
  if (!cursor.accept("newline")) return parseSimpleLine(cursor);
  const { index } = cursor;
  const body = parseBlock(cursor, header.indent);
  if (cursor.index === index) {
    cursor.report(`expected an indented block after ${describeHeader(header)}`, header);
  }
  return body;
}
