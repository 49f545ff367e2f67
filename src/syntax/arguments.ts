import type { Argument, Parameter } from "../model/syntax";
import { atComprehension, parseComprehension } from "./atoms";
import type { Cursor } from "./cursor";
import { parseExpression, parseStarred, parseTarget } from "./expressions";

/** Reads up to and including `)`. It fills `args`, so that a caller keeps them after an error. */
export function parseArguments(cursor: Cursor, args: Argument[]): Argument[] {
  let afterKeyword = false;
  while (!cursor.at(")")) {
    const argument = parseArgument(cursor);
    if (argument.name !== null || argument.unpack === "**") afterKeyword = true;
    else if (afterKeyword && argument.unpack === "") {
      cursor.fail("positional argument follows keyword argument", argument.value);
    }
    if (argument.name !== null && args.some(({ name }) => name === argument.name)) {
      cursor.report(`keyword argument repeated: ${argument.name}`, argument.value);
    }
    args.push(argument);
    if (!cursor.accept(",")) break;
  }
  if (!cursor.accept(")")) cursor.fail("invalid syntax. Perhaps you forgot a comma?");
  return args;
}

function parseArgument(cursor: Cursor): Argument {
  if (cursor.at("name") && cursor.peek().type === "=") {
    const name = cursor.next().text;
    cursor.next();
    return { name, unpack: "", value: parseExpression(cursor) };
  }
  const unpack = cursor.accept("*") ? "*" : cursor.accept("**") ? "**" : "";
  const first = parseExpression(cursor);
  const value = atComprehension(cursor) ? parseComprehension(cursor, "generator", first) : first;
  return { name: null, unpack, value };
}

/** Reads up to and including the closer: `)` for a `def`, `:` for a lambda. */
export function parseParameters(cursor: Cursor, closer: ")" | ":"): Parameter[] {
  const parameters: Parameter[] = [];
  let plainKind: Parameter["kind"] = "positional";
  while (!cursor.at(closer)) {
    if (cursor.accept("/")) {
      for (const parameter of parameters) parameter.kind = "positionalOnly";
    } else if (cursor.accept("*")) {
      plainKind = "keywordOnly";
      if (!cursor.at(",")) parameters.push(parseParameter(cursor, "rest", closer, parameters));
    } else {
      const kind = cursor.accept("**") ? "keywords" : plainKind;
      parameters.push(parseParameter(cursor, kind, closer, parameters));
    }
    if (!cursor.accept(",")) break;
  }
  cursor.expect(closer);
  return parameters;
}

function parseParameter(
  cursor: Cursor,
  kind: Parameter["kind"],
  closer: string,
  earlier: readonly Parameter[],
): Parameter {
  const { token } = cursor;
  const name = cursor.at("(") ? parseTupleParameter(cursor) : cursor.expect("name").text;
  const annotation = closer === ")" && cursor.accept(":") ? parseStarred(cursor) : null;
  const fallback = cursor.accept("=") ? parseExpression(cursor) : null;
  if (earlier.some((parameter) => parameter.name === name)) {
    cursor.report(`duplicate argument '${name}' in function definition`, token);
  }
  if (kind === "positional" && !fallback && earlier.at(-1)?.default) {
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
  do {
    if (!cursor.accept("*")) cursor.accept("**");
    names.push(cursor.expect("name").text);
    if (cursor.accept(":")) parseExpression(cursor);
    if (cursor.accept("=")) parseStarred(cursor);
  } while (cursor.accept(",") && !cursor.at("]"));
  cursor.expect("]");
  return names;
}
