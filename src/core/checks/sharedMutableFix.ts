import type { Analysis } from "../model/analysis";
import { OBJECT_ID } from "../model/classes";
import type { Fix } from "../model/diagnostics";
import { withHeirs } from "../queries/bases/heirs";
import { findDefinition, type Definition } from "../queries/lookup/owners";
import { indentOf, insertAbove, lineEndOf, linesOf, type Sources } from "./sourceLines";

/** Such a value means the same in a method as in the class body. */
const EMPTY = /^(\[\]|\{\}|[\w.]+\((list|dict|set|int)?\))$/;

/** Gives each instance its own container. The class variable stays, for code that reads it. */
export function copyPerInstance(
  { classes, facts }: Analysis,
  sources: Sources,
  { owner, attribute }: Definition,
): Fix[] {
  const { span, value = "" } = attribute;
  if (!owner.source || !span || !EMPTY.test(value)) return [];
  const { file } = owner.source;
  const name = attribute.writtenName ?? attribute.name;
  const title = `Give each ${owner.name} its own ${name} in __init__`;
  const startsLine = ({ line, column }: { line: number; column: number }): boolean =>
    indentOf(linesOf(sources, file, line)).length === column - 1;

  const init = facts.bodies.get(owner.id)?.initStart;
  if (init) {
    const edit = insertAbove(sources, file, init.span.line, `${init.self}.${name} = ${value}`);
    return startsLine(init.span) ? [{ title, edits: [edit] }] : [];
  }
  // A new `__init__` must not come before another one, here or in a subclass.
  const hasOtherInit = withHeirs(classes, owner).some(
    ({ mro }) =>
      mro?.includes(owner.id) && findDefinition(classes, mro, "__init__")?.owner.id !== OBJECT_ID,
  );
  if (hasOtherInit || !startsLine(span)) return [];
  const line = linesOf(sources, file, span.line);
  const [indent, end] = [indentOf(line), lineEndOf(line)];
  const step = indent.slice(owner.source.span.column - 1);
  const column = line.replace(/\r?\n$/, "").length + 1;
  const text = `${end}${end}${indent}def __init__(self):${end}${indent}${step}self.${name} = ${value}`;
  return [
    {
      title,
      edits: [{ file, line: span.line, column, endLine: span.line, endColumn: column, text }],
    },
  ];
}
