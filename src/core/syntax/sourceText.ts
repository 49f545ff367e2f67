import type { Place } from "../model/source";
import type { ClassStatement, FunctionNode, Parameter, Range, SourceUnit, Statement } from "./tree";
import { spanOf } from "./walk";

const LONGEST_VALUE = 80;
const LONGEST_DOC = 600;

/** On one line, and shortened. */
export function excerpt({ parsed }: SourceUnit, { start, end }: Range): string {
  const text = parsed.text
    .slice(start, Math.min(end, start + 8 * LONGEST_VALUE))
    .replace(/([([{]?)[ \t]*\r?\n\s*([)\]}]?)/g, (_, open: string, close: string) =>
      open || close ? open + close : " ",
    );
  return text.length > LONGEST_VALUE ? `${text.slice(0, LONGEST_VALUE - 1)}…` : text;
}

export function docstringOf(body: readonly Statement[]): string | undefined {
  return asDocstring(body[0]);
}

/** Leaves the rest of a function's body unparsed. */
export function definitionDocstring(node: FunctionNode | ClassStatement): string | undefined {
  if (node.kind === "lambda") return undefined;
  return asDocstring(node.kind === "def" ? node.opening : node.body[0]);
}

function asDocstring(first: Statement | undefined): string | undefined {
  if (first?.kind !== "expression" || first.value.kind !== "constant") return undefined;
  const { value } = first.value;
  if (typeof value !== "string") return undefined;
  const text = value
    .slice(0, 2 * LONGEST_DOC)
    .replace(/^[ \t]+/gm, "")
    .trim();
  return text.length > LONGEST_DOC ? `${text.slice(0, LONGEST_DOC - 1)}…` : text || undefined;
}

function parameterText(source: SourceUnit, parameter: Parameter): string {
  const stars = parameter.kind === "rest" ? "*" : parameter.kind === "keywords" ? "**" : "";
  const annotation = parameter.annotation ? `: ${excerpt(source, parameter.annotation)}` : "";
  const equals = annotation ? " = " : "=";
  const fallback = parameter.default ? equals + excerpt(source, parameter.default) : "";
  return stars + parameter.name + annotation + fallback;
}

export function signatureOf(source: SourceUnit, node: FunctionNode): string {
  const parts = node.parameters.flatMap((parameter, index) => {
    const [before, after] = [node.parameters[index - 1]?.kind, node.parameters[index + 1]?.kind];
    const opens = parameter.kind === "keywordOnly" && before !== "keywordOnly" && before !== "rest";
    const closes = parameter.kind === "positionalOnly" && after !== "positionalOnly";
    return [...(opens ? ["*"] : []), parameterText(source, parameter), ...(closes ? ["/"] : [])];
  });
  const returns = node.kind === "def" && node.returns ? ` -> ${excerpt(source, node.returns)}` : "";
  return `(${parts.join(", ")})${returns}`;
}

export function placeOf({ path, parsed }: SourceUnit, range: Range): Place {
  return { file: path, ...spanOf(parsed, range) };
}
