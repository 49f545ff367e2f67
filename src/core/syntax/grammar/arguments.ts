import type { Argument, Parameter } from "../tree";
import { atComprehension, expectCloser, parseComprehension } from "./atoms";
import type { Cursor } from "./cursor";
import { parseExpression, parseStarred, parseTarget } from "./expressions";

/** Reads up to and including `)`. It fills `args`, so that a caller keeps them after an error. */
export function parseArguments(cursor: Cursor, args: Argument[]): Argument[] {
  let keywords: Set<string> | undefined;
  let afterMapping = false;
  while (!cursor.at(")")) {
    const argument = parseArgument(cursor);
    const { name, unpack, value } = argument;
    if (name !== null) {
      if (keywords?.has(name)) cursor.report(`keyword argument repeated: ${name}`, value);
      (keywords ??= new Set()).add(name);
    } else if (unpack === "**") afterMapping = true;
    else if (afterMapping) {
      const subject = unpack ? "iterable argument unpacking" : "positional argument";
      cursor.fail(`${subject} follows keyword argument unpacking`, value);
    } else if (keywords && !unpack)
      cursor.fail("positional argument follows keyword argument", value);
    const isBareGenerator =
      value.kind === "comprehension" &&
      value.form === "generator" &&
      value.start === value.element.start;
    if (isBareGenerator && (args.length > 0 || cursor.at(","))) {
      cursor.report("Generator expression must be parenthesized", value);
    }
    args.push(argument);
    if (!cursor.accept(",")) break;
  }
  expectCloser(cursor, ")");
  return args;
}

function parseArgument(cursor: Cursor): Argument {
  const { type } = cursor.token;
  if (type === "name" && cursor.peek().type === "=") {
    const name = cursor.next().text;
    cursor.next();
    return { name, unpack: "", value: parseExpression(cursor) };
  }
  const unpack = type === "*" || type === "**" ? type : "";
  if (unpack) cursor.next();
  const first = parseExpression(cursor);
  const value = atComprehension(cursor) ? parseComprehension(cursor, "generator", first) : first;
  return { name: null, unpack, value };
}

/** Fills `parameters`, up to and including the closer: `)` for a `def`, `:` for a lambda. */
export function parseParameters(
  cursor: Cursor,
  closer: ")" | ":",
  parameters: Parameter[],
): Parameter[] {
  const names = new Set<string>();
  let plainKind: Parameter["kind"] = "positional";
  while (!cursor.at(closer)) {
    const { token } = cursor;
    const previous = parameters.length > 0 ? parameters[parameters.length - 1] : undefined;
    if (previous?.kind === "keywords") cursor.fail("arguments cannot follow var-keyword argument");
    if (token.type === "*" && plainKind === "keywordOnly")
      cursor.fail("* argument may appear only once");
    if (token.type === "/") {
      if (plainKind === "keywordOnly") cursor.fail("/ must be ahead of *");
      if (!previous) cursor.fail("at least one argument must precede /");
      if (parameters[0]?.kind === "positionalOnly") cursor.fail("/ may appear only once");
      cursor.next();
      for (const parameter of parameters) parameter.kind = "positionalOnly";
    } else if (token.type === "*" && [",", closer].includes(cursor.peek().type)) {
      if (cursor.peek(2).type !== "name") cursor.fail("named arguments must follow bare *");
      cursor.next();
    } else {
      const kind = cursor.accept("*") ? "rest" : cursor.accept("**") ? "keywords" : plainKind;
      const parameter = parseParameter(cursor, kind, closer, previous);
      if (names.has(parameter.name)) {
        cursor.report(`duplicate argument '${parameter.name}' in function definition`, token);
      }
      names.add(parameter.name);
      parameters.push(parameter);
    }
    if (token.type === "*") plainKind = "keywordOnly";
    if (!cursor.accept(",")) break;
  }
  expectCloser(cursor, closer);
  return parameters;
}

function parseParameter(
  cursor: Cursor,
  kind: Parameter["kind"],
  closer: string,
  previous: Parameter | undefined,
): Parameter {
  const { token } = cursor;
  const name = cursor.at("(") ? parseTupleParameter(cursor) : cursor.expect("name").text;
  const parseAnnotation = kind === "rest" ? parseStarred : parseExpression;
  const annotation = closer === ")" && cursor.accept(":") ? parseAnnotation(cursor) : null;
  const fallback = cursor.accept("=") ? parseExpression(cursor) : null;
  if (fallback && (kind === "rest" || kind === "keywords")) {
    const role = kind === "rest" ? "var-positional" : "var-keyword";
    cursor.report(`${role} argument cannot have default value`, token);
  }
  if (kind === "positional" && !fallback && previous?.default) {
    cursor.report("parameter without a default follows parameter with a default", token);
  }
  return { name, kind, annotation, default: fallback };
}

function parseTupleParameter(cursor: Cursor): string {
  const range = parseTarget(cursor);
  cursor.report("Function parameters cannot be parenthesized", range, true);
  return cursor.text.slice(range.start, range.end);
}

/** The names in `[T, *Ts, K: int = int]`, if the cursor is at such a list. */
export function parseTypeParameters(cursor: Cursor): string[] {
  const names: string[] = [];
  if (!cursor.accept("[")) return names;
  let afterDefault = false;
  do {
    const isVariadic = cursor.accept("*") || cursor.accept("**");
    const name = cursor.expect("name");
    names.push(name.text);
    if (!isVariadic && cursor.accept(":")) parseExpression(cursor);
    if (cursor.accept("=")) {
      parseStarred(cursor);
      afterDefault = true;
    } else if (afterDefault) {
      cursor.report(
        `non-default type parameter '${name.text}' follows default type parameter`,
        name,
      );
    }
  } while (cursor.accept(",") && !cursor.at("]"));
  cursor.expect("]");
  return names;
}
