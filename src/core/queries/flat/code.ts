import { placeOf } from "../../model/classes";
import { parse } from "../../syntax/parse";
import type { ClassStatement, Expression, ParsedFile, Range, Statement } from "../../syntax/tree";
import {
  assignedTargets,
  childBlocks,
  childExpressions,
  ownExpressions,
  spanOf,
  visitScope,
} from "../../syntax/walk";
import type { Definition } from "../lookup/owners";

/** The text of a file of the project, or else of the search path. Null if it is not at hand. */
export type TextReader = (file: string, isInProject: boolean) => string | null;

/** The statements that make a definition, without their indentation. */
export type CodeReader = (definition: Definition) => string | null;

export function codeReader(read: TextReader): CodeReader {
  const files = new Map<string, ParsedFile | null>();
  const parsed = (file: string, isInProject: boolean): ParsedFile | null => {
    const key = `${isInProject} ${file}`;
    if (!files.has(key)) {
      const text = read(file, isInProject);
      files.set(key, text === null ? null : parse(text));
    }
    return files.get(key) ?? null;
  };
  return ({ owner, attribute }) => {
    const place = placeOf(owner, attribute);
    const file = place && parsed(place.file, owner.source !== undefined);
    if (!file) return null;
    const path = statementsAt(file, file.body, place.line);
    const home = path.findLast(
      (node): node is ClassStatement =>
        node.kind === "class" && spanOf(file, node).line === placeOf(owner)?.line,
    );
    const name = attribute.writtenName ?? attribute.name;
    const own = home ? makersOf(file, home, name, place.line) : [];
    // Otherwise it is assigned from outside, as in `Cart.limit = 3`.
    const outside = path.slice(-1).filter((node) => setsAttribute(node, name));
    const statements = own.length > 0 ? own : outside;
    const gap = statements.some(({ kind }) => kind === "def") ? "\n\n" : "\n";
    return statements.map((node) => textOf(file, node)).join(gap) || null;
  };
}

function holdsLine(file: ParsedFile, node: Statement, line: number): boolean {
  const span = spanOf(file, node);
  return span.line <= line && line <= span.endLine;
}

/** The statements that hold a line, from the outermost inwards. */
function statementsAt(file: ParsedFile, body: readonly Statement[], line: number): Statement[] {
  const node = body.find((each) => holdsLine(file, each, line));
  if (!node) return [];
  const inner = node.kind === "def" || node.kind === "class" ? node.body : childBlocks(node).flat();
  return [node, ...statementsAt(file, inner, line)];
}

/** The statement that binds the name, those that it builds on, and those that then change it. */
function makersOf(file: ParsedFile, home: ClassStatement, name: string, line: number): Statement[] {
  const writers = home.body.filter((statement) => {
    let writes = false;
    visitScope([statement], (node) => (writes ||= binds(node, name) || changes(node, name)));
    return writes;
  });
  const last = writers.findLastIndex((node) => holdsLine(file, node, line));
  if (last < 0) return [];
  const fresh = writers.findLastIndex((node, index) => index <= last && startsAnew(node, name));
  return writers.slice(Math.max(fresh, 0));
}

function binds(node: Statement, name: string): boolean {
  if (node.kind === "def" || node.kind === "class") return node.name === name;
  if (node.kind === "import" || node.kind === "from")
    return node.names.some((one) => (one.alias ?? one.name) === name);
  return assignedTargets(node).some((target) => target.kind === "name" && target.name === name);
}

/** As `name.append(…)` and `name[key] = …` do. */
function changes(node: Statement, name: string): boolean {
  const isCall = node.kind === "expression" && node.value.kind === "call";
  const parts = isCall ? childExpressions(node.value).slice(0, 1) : assignedTargets(node);
  return parts.some((part) => "object" in part && mentions(part.object, name));
}

function startsAnew(node: Statement, name: string): boolean {
  if (node.kind === "augment" || childBlocks(node).length > 0 || !binds(node, name)) return false;
  if (node.kind === "assign") return node.value !== null && !mentions(node.value, name);
  const inputs = "decorators" in node ? node.decorators : ownExpressions(node);
  return !inputs.some((input) => input && mentions(input, name));
}

function mentions(node: Expression, name: string): boolean {
  if (node.kind === "name") return node.name === name;
  return childExpressions(node).some((child) => mentions(child, name));
}

function setsAttribute(node: Statement, name: string): boolean {
  return assignedTargets(node).some(
    (target) => target.kind === "attribute" && target.name === name,
  );
}

function withDecorators({ text }: ParsedFile, node: Statement): Range {
  const first = "decorators" in node ? node.decorators[0] : undefined;
  return { start: first ? text.lastIndexOf("@", first.start) : node.start, end: node.end };
}

function textOf(file: ParsedFile, node: Statement): string {
  const range = withDecorators(file, node);
  const margin = new RegExp(`^[ \\t]{0,${spanOf(file, range).column - 1}}`);
  const [remark = ""] = /^[ \t]*#.*/.exec(file.text.slice(range.end)) ?? [];
  return file.text
    .slice(range.start, range.end + remark.length)
    .trimEnd()
    .split(/\r\n?|\n/)
    .map((line) => line.replace(margin, ""))
    .join("\n");
}
