import type { Analysis } from "../../core/model/analysis";
import { ATTRIBUTE_KINDS, shownKind } from "../../core/model/attributeKinds";
import {
  classOf,
  isCertain,
  type Attribute,
  type ClassId,
  type ClassInfo,
  type ClassMap,
} from "../../core/model/classes";
import type { Diagnostic } from "../../core/model/diagnostics";
import { listed } from "../../core/model/listed";
import { unlistedDoubts } from "../../core/queries/attributes/members";
import { tellApart } from "../../core/queries/find/namesakes";
import { sourceClasses } from "../../core/queries/graph/descendants";
import { packsOf } from "../../core/queries/graph/packs";
import { firstDivergence, ownerDifferences } from "../../core/queries/orders/compare";
import { details, patchNote } from "./attributes";
import { columns, doubtLines, indent, printBlocks } from "./terminal";
import { uncertaintyLines } from "./uncertain";

/** A report for a terminal: each source class, the problems, and what stayed uncertain. */
export function textReport({ classes: all, diagnostics }: Analysis): string {
  const classes = tellApart(all);
  const own = sourceClasses(classes);
  const blocks = own.map((info) => classBlock(classes, info));
  if (blocks.length === 0) blocks.push(["No classes found."]);
  const packs = packsOf(classes.values());
  if (packs.length > 0) blocks.push([`Library classes are as in ${listed(packs)}.`]);
  if (diagnostics.length > 0) blocks.push(["Problems", ...indent(diagnostics.map(problemLine))]);
  if (!own.every(isCertain)) blocks.push(uncertaintyLines(own));
  return printBlocks(blocks);
}

function classBlock(classes: ClassMap, info: ClassInfo): string[] {
  return [
    heading(info),
    ...indent([
      ...orderLines(classes, info),
      ...doubtLines(unlistedDoubts(classes, info)),
      ...columns(info.attributes.map(attributeCells)),
    ]),
  ];
}

export function heading({ qualname, source }: ClassInfo): string {
  const bases = source?.writtenBases.map((base) => base.text).join(", ");
  const place = source ? `  ${source.file}:${source.span.line}` : "";
  return `class ${qualname}${bases ? `(${bases})` : ""}${place}`;
}

function orderLines(classes: ClassMap, info: ClassInfo): string[] {
  if (!info.mro) return [`Fails with ${info.error?.message ?? "an error"}`];
  const nameOf = (id: ClassId): string => classOf(classes, id).label;
  const divergence = firstDivergence(info);
  if (info.classic) return [`Classic class, depth-first: ${info.mro.map(nameOf).join(" → ")}`];
  if (divergence === null) return [`MRO: ${info.mro.map(nameOf).join(" → ")}`];
  const depthFirst = info.depthFirst.map(nameOf);
  const rows = info.mro.map((id, index) => [
    String(index + 1),
    depthFirst[index] ?? "",
    nameOf(id),
    index === divergence ? "← the orders part here" : "",
  ]);
  const differences = ownerDifferences(classes, info).map(
    ({ name, depthFirst: found, c3 }) =>
      `${name}: depth-first finds ${nameOf(found.owner.id)}'s, Python finds ${nameOf(c3.owner.id)}'s.`,
  );
  return [...columns([["", "Depth-first", "C3"], ...rows]), ...differences];
}

export function attributeCells(attribute: Attribute): string[] {
  const { name, signature, patch } = attribute;
  const note = patch ? `  (${patchNote(patch)})` : "";
  return [
    ATTRIBUTE_KINDS[shownKind(attribute)].label,
    name + (signature ?? details(attribute)) + note,
  ];
}

function problemLine({ file, path = file, line, column, message, code }: Diagnostic): string {
  return `${path}:${line}:${column}: ${code} ${message}`;
}
