import type { Statement } from "../model/syntax";
import { parseCompound } from "./compoundStatements";
import { ParseError, type Cursor } from "./cursor";
import { parseSimpleLine } from "./simpleStatements";
import type { Token } from "./tokens";

/** The lines that are indented further than `outer`. A line with an error costs only itself. */
export function parseBlock(cursor: Cursor, outer: number): Statement[] {
  const body: Statement[] = [];
  const expected = outer < 0 ? 0 : cursor.token.indent;
  let previous = expected;
  while (cursor.token.indent > outer) {
    const { indent } = cursor.token;
    if (indent !== expected && indent !== previous) reportIndentation(cursor);
    previous = indent;
    parseLine(cursor, body);
  }
  return body;
}

function reportIndentation(cursor: Cursor): void {
  const message =
    cursor.token.indent > cursor.previousIndent()
      ? "unexpected indent"
      : "unindent does not match any outer indentation level";
  cursor.report(message, cursor.token);
}

function parseLine(cursor: Cursor, body: Statement[]): void {
  const { index, depth, token } = cursor;
  try {
    cursor.descend();
    const compound = parseCompound(cursor);
    if (compound) body.push(compound);
    else for (const statement of parseSimpleLine(cursor)) body.push(statement);
  } catch (error) {
    const tooDeep = cursor.index === index && cursor.isTooDeep();
    cursor.depth = depth + 1;
    const names = recover(cursor, error, index)
      .filter(isBoundName)
      .map(({ text }) => text);
    const block = tooDeep ? [] : parseBlock(cursor, token.indent);
    body.push({ kind: "broken", start: token.start, end: cursor.previousEnd, names, body: block });
  }
  cursor.depth = depth;
}

function isBoundName(token: Token, index: number, line: Token[]): boolean {
  const isImport = line[0]?.type === "import" || line[0]?.type === "from";
  return token.type === "name" && (isImport || (index === 0 && line[1]?.type === "="));
}

/** Reports a parse error and skips the logical line that holds it. Returns the line's tokens. */
export function recover(cursor: Cursor, error: unknown, statementStart: number): Token[] {
  if (!(error instanceof ParseError)) throw error;
  cursor.rewindToLineStart(statementStart);
  const line = cursor.restOfLine();
  // The tokenizer's complaint is nearer the cause than the parser's.
  const culprit = line.find((token) => token.type === "error");
  cursor.report(culprit?.text ?? error.message, culprit ?? error.range);
  cursor.seek(cursor.index + line.length);
  cursor.next();
  return line;
}

/** The colon and the body of the clause that starts with `header`. */
export function parseSuite(cursor: Cursor, header: Token): Statement[] {
  cursor.expect(":");
  if (!cursor.accept("newline")) return parseSimpleLine(cursor);
  if (cursor.token.indent <= header.indent) {
    cursor.report(`expected an indented block after '${header.text}'`, header);
  }
  return parseBlock(cursor, header.indent);
}
