import type { Attribute, ClassInfo, ClassMap, placeOf } from "../../core/model/classes";
import type { FlatClass, FlatDefinition, FlatMember } from "../../core/queries/flat/flatClass";
import { codeOrOutline, notesOf, ownDoubts, sourceHint } from "../../core/queries/flat/wording";
import { doubtLines, printable } from "./terminal";

const BODY = "    ";

export interface FlatContext {
  classes: ClassMap;
  /** A place, in the names and lines of reports. */
  locate: typeof placeOf;
}

/** The class in the form of Python. What is hidden is commented out. */
export function flatReport(flat: FlatClass, context: FlatContext): string {
  const lines = classLines(flat, context, "");
  return `${lines.map((line) => line.replace(/(?!\t)\p{Cc}/gu, " ").trimEnd()).join("\n")}\n`;
}

function comment(text: string): string {
  return `# ${printable(text)}`;
}

function placeText({ locate }: FlatContext, owner: ClassInfo, attribute?: Attribute): string {
  const place = locate(owner, attribute);
  return place ? `${place.file}:${place.line}` : `in ${owner.module}`;
}

/** `prefix` is the path to a nested class's names, such as `Meta.`. */
function classLines(flat: FlatClass, context: FlatContext, prefix: string): string[] {
  const { info, order, members, doubts } = flat;
  const bases = info.source?.writtenBases.map(({ text }) => text).join(", ");
  const head = `class ${info.name}${bases ? `(${bases})` : ""}:`;
  const remarks = [
    info.mro
      ? `MRO: ${order.map(({ label }) => label).join(" → ")}`
      : `Fails with ${info.error?.message ?? "an error"}`,
    ...doubtLines(doubts),
    sourceHint(flat) ?? [],
  ].flat();
  const body = [
    ...remarks.map(comment),
    ...members.flatMap((member) => ["", ...memberLines(flat, member, context, prefix)]),
    ...(members.length === 0 ? ["pass"] : []),
  ];
  return [
    prefix ? head : `${head}  ${comment(placeText(context, info))}`,
    ...body.map((line) => BODY + line),
  ];
}

function memberLines(
  flat: FlatClass,
  member: FlatMember,
  context: FlatContext,
  prefix: string,
): string[] {
  const path = prefix + member.name;
  return member.definitions.flatMap((definition, index) => {
    const { owner, attribute } = definition;
    const isUnsure = index === 0 && member.doubts.length > 0;
    const notes = [...notesOf(definition), ...(isUnsure ? ["not certain"] : [])];
    const whose = prefix ? `${path}, from ${owner.qualname}` : `${owner.label}.${member.name}`;
    const caption = `${whose}  ${placeText(context, owner, attribute)}`;
    const code = codeLines(definition, context, `${path}.`);
    return [
      ...(index > 0 && code.length > 1 ? [""] : []),
      comment(notes.length > 0 ? `${caption}  (${notes.join("; ")})` : caption),
      ...(index === 0 ? doubtLines(ownDoubts(flat, member)).map(comment) : []),
      ...code,
    ];
  });
}

function codeLines(definition: FlatDefinition, context: FlatContext, prefix: string): string[] {
  if (definition.nested) return classLines(definition.nested, context, prefix);
  const lines = codeOrOutline(context.classes, definition).split("\n");
  return definition.role === "hidden" ? lines.map((line) => `# ${line}`) : lines;
}
