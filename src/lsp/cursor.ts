import type { Position } from "vscode-languageserver";
import { classOf, type Attribute, type ClassInfo, type ClassMap } from "../core/model/classes";
import type { Pause } from "../core/model/pause";
import { spanContains, type Span } from "../core/model/source";
import { attributeAt, classAt, type Point } from "../core/queries/find/focus";
import { tellApart } from "../core/queries/find/namesakes";
import { sourceClasses } from "../core/queries/graph/descendants";
import {
  referenceAt,
  resolveReference,
  type Reference,
  type Resolution,
} from "../core/queries/lookup/reference";
import { lineOf, pointOf } from "./positions";
import type { Home } from "./workspace/workspaces";

/** What a request is given. */
export interface Context extends Home {
  uri: string;
  pause: Pause;
}

type Named =
  | { kind: "class"; info: ClassInfo }
  | { kind: "attribute"; attribute: Attribute }
  | { kind: "reference"; reference: Reference };

/** The name under the cursor. `classes` has the heirs of `enclosing`, unless that name is a class's. */
export type Target = Named & { span: Span; enclosing: ClassInfo; classes: ClassMap };

function targetIn(classes: ClassMap, point: Point, text: string): Target | null {
  const enclosing = classAt(classes, point);
  if (!enclosing?.source) return null;
  const { line, column } = point;
  const around = { classes, enclosing };
  const reference = referenceAt(lineOf(text, line), column);
  if (reference) {
    const span = { line, endLine: line, column: reference.column, endColumn: reference.endColumn };
    return { ...around, kind: "reference", reference, span };
  }
  const { nameSpan, writtenBases } = enclosing.source;
  if (spanContains(nameSpan, line, column))
    return { ...around, kind: "class", info: enclosing, span: nameSpan };
  const base = writtenBases.find(({ span }) => spanContains(span, line, column));
  if (base?.ids[0] !== undefined)
    return { ...around, kind: "class", info: classOf(classes, base.ids[0]), span: base.span };
  const attribute = attributeAt(enclosing, point);
  return attribute?.span ? { ...around, kind: "attribute", attribute, span: attribute.span } : null;
}

async function sketchAt({ project }: Home["workspace"], { file, line }: Point): Promise<ClassMap> {
  return (await project.sketchOf(file, { first: line, last: line })).classes;
}

/** The file alone tells what kind of name it is, and so how much of the project the answer needs. */
export async function targetAt(
  { workspace, path, pause }: Context,
  position: Position,
  kinds: readonly Target["kind"][],
): Promise<Target | null> {
  const point = { file: path, ...pointOf(position) };
  const text = workspace.textOf(path);
  const sketched = targetIn(await sketchAt(workspace, point), point, text);
  if (!sketched || !kinds.includes(sketched.kind)) return null;
  const wanted = sketched.kind === "class" ? "order" : "heirs";
  const line = { path, line: point.line, wanted } as const;
  return targetIn(tellApart((await workspace.project.at(line, pause)).classes), point, text);
}

/** The class that the cursor names, or else the one whose statement it is in. */
export async function classUnder(context: Context, position: Position): Promise<ClassInfo | null> {
  const { workspace, path } = context;
  const point = { file: path, ...pointOf(position) };
  const classes = await sketchAt(workspace, point);
  const target = targetIn(classes, point, workspace.textOf(path));
  return target?.kind === "class" ? target.info : (classAt(classes, point) ?? null);
}

export function heirsOf(classes: ClassMap, { id }: ClassInfo): ClassInfo[] {
  return sourceClasses(classes).filter((info) => info.id !== id && info.mro?.includes(id));
}

/** What a reference finds for its own class, and then for each class that inherits the code. */
export function resolutionsOf({
  classes,
  enclosing,
  reference,
}: Target & { kind: "reference" }): (Resolution & { subject: ClassInfo })[] {
  return [enclosing, ...heirsOf(classes, enclosing)].flatMap((subject) => {
    const resolution = subject.mro && resolveReference(classes, subject, enclosing, reference);
    return resolution ? [{ ...resolution, subject }] : [];
  });
}
