import type { Token } from "../tokens/tokens";
import type {
  Argument,
  ClassStatement,
  Expression,
  FunctionStatement,
  Parameter,
  Statement,
} from "../tree";
import { parseArguments, parseParameters, parseTypeParameters } from "./arguments";
import { parseBlock, parseSuite, recover } from "./blocks";
import type { Cursor } from "./cursor";
import { parseExpression } from "./expressions";
import { LazyBody, type FunctionBody } from "./functionBody";
import { FunctionDefinition } from "./functionDefinition";
import { trimmed } from "./trimmed";

export function parseDecorated(cursor: Cursor): Statement {
  const first = cursor.token;
  const decorators: Expression[] = [];
  while (cursor.token.indent === first.indent && cursor.accept("@")) {
    decorators.push(parseExpression(cursor));
    cursor.expect("newline");
  }
  if (cursor.token.indent === first.indent) {
    if (cursor.at("class")) return parseClass(cursor, trimmed(decorators));
    if (cursor.at("def") || cursor.at("async")) return parseFunction(cursor, trimmed(decorators));
  }
  cursor.report("a decorator needs a function or a class under it", first);
  return { kind: "pass", start: first.start, end: cursor.previousEnd };
}

/** A definition keeps its name and its block even when the rest of its header is half typed. */
function parseRest(
  cursor: Cursor,
  header: Token,
  readHeader: () => void,
): { body: Statement[]; broken: boolean } {
  const place = { inFunction: header.type !== "class", inLoop: false };
  let broken = true;
  try {
    readHeader();
    broken = !cursor.at(":");
    if (!broken && cursor.peek().type === "body") return { body: [], broken };
    return { body: cursor.within(place, () => parseSuite(cursor, header)), broken };
  } catch (error) {
    recover(cursor, error);
    return { body: parseBlock(cursor, header.indent), broken };
  }
}

function expectName(cursor: Cursor, owner: string): Token {
  return cursor.at("name") ? cursor.next() : cursor.fail(`expected a name for the ${owner}`);
}

export function parseClass(cursor: Cursor, decorators: Expression[]): ClassStatement {
  const header = cursor.next();
  const name = expectName(cursor, "class");
  cursor.classCount++;
  const args: Argument[] = [];
  let typeParameters: string[] = [];
  const { body, broken } = parseRest(cursor, header, () => {
    typeParameters = parseTypeParameters(cursor);
    if (cursor.accept("(")) parseArguments(cursor, args);
  });
  return {
    kind: "class",
    start: header.start,
    end: cursor.previousEnd,
    name: name.text,
    nameRange: { start: name.start, end: name.end },
    decorators,
    typeParameters,
    args: trimmed(args),
    broken,
    body,
  };
}

export function parseFunction(cursor: Cursor, decorators: Expression[]): FunctionStatement {
  const { start, indent } = cursor.token;
  const isAsync = cursor.accept("async");
  const { type, text, end } = cursor.expect("def");
  const header = { type, text, start, end, indent };
  const name = expectName(cursor, "function");
  const { yieldCount, classCount } = cursor;
  let typeParameters: string[] = [];
  const parameters: Parameter[] = [];
  let returns: Expression | null = null;
  const { body } = parseRest(cursor, header, () => {
    typeParameters = parseTypeParameters(cursor);
    cursor.expect("(");
    parseParameters(cursor, ")", parameters);
    if (cursor.accept("->")) returns = parseExpression(cursor);
  });
  const yields = cursor.yieldCount > yieldCount;
  cursor.yieldCount = yieldCount;
  const block: FunctionBody = acceptSkimmedBody(cursor, indent) ?? {
    statements: body,
    opening: body[0],
    yields,
    holdsClass: cursor.classCount > classCount,
  };
  return new FunctionDefinition(
    { start, end: cursor.previousEnd },
    name,
    { decorators, typeParameters, isAsync, parameters: trimmed(parameters), returns, yields },
    block,
  );
}

function acceptSkimmedBody(cursor: Cursor, headerIndent: number): LazyBody | null {
  const skimmed = cursor.at(":") && cursor.skimmed?.get(cursor.peek());
  if (!skimmed) return null;
  cursor.seek(cursor.index + 2);
  cursor.expect("newline");
  const body = new LazyBody(cursor.text, skimmed, headerIndent, cursor.levels.length);
  cursor.lazyBodies.push(body);
  return body;
}
