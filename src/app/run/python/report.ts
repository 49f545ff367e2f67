import type { AttributeKind } from "../../../core/model/classes";
import type { ObservedClass, ObservedObject, RunReport } from "../../../core/model/run";
import type { SourceFile } from "../../../core/model/source";
import {
  below,
  check,
  fields,
  list,
  oneOf,
  text,
  type Fields,
} from "../../../core/model/untrusted";

const LIMITS = { report: 10_000_000, classes: 2_000, objects: 100, members: 300 };
const LONGEST_TRACEBACK = 50_000;
const KINDS: readonly AttributeKind[] = [
  "method",
  "classmethod",
  "staticmethod",
  "property",
  "descriptor",
  "variable",
  "slot",
  "class",
];

function namedList<Item extends { name: string }>(
  value: unknown,
  read: (item: Fields) => Item,
): Item[] {
  const items = list(value, LIMITS.members).map((item) => read(fields(item)));
  return [...new Map(items.map((item) => [item.name, item])).values()];
}

function readPlace(made: Fields, files: readonly SourceFile[]): ObservedClass["made"] {
  const file = files.find(({ path }) => path === made.file);
  // The code can write a module of its own and import it, which is then as good as a library.
  if (!file) return null;
  const line = Math.max(1, below(made.line, Number.MAX_SAFE_INTEGER));
  return { file: file.path, line, name: text(made.name) };
}

function readClass(
  cls: Fields,
  position: number,
  count: number,
  files: readonly SourceFile[],
): ObservedClass {
  const positions = (value: unknown, end: number): number[] => [
    ...new Set(list(value, count).map((item) => below(item, end))),
  ];
  const mro = positions(cls.mro, count);
  check(mro.length > 0, "a class has an empty order");
  return {
    name: text(cls.name),
    module: text(cls.module),
    qualname: text(cls.qualname),
    made: cls.made === null ? null : readPlace(fields(cls.made), files),
    // As each base comes earlier, there can be no cycle.
    bases: positions(cls.bases, position),
    mro,
    metaclass: below(cls.metaclass, count),
    attributes: namedList(cls.attributes, ({ name, kind, descriptor, text: value }) => ({
      name: text(name),
      kind: oneOf(kind, KINDS),
      descriptor: oneOf(descriptor, ["data", "non-data", null] as const),
      text: text(value),
    })),
    isWhole: cls.isWhole === true,
  };
}

function readObject(object: Fields, classCount: number, count: number): ObservedObject {
  return {
    name: text(object.name),
    aliases: list(object.aliases, LIMITS.members).map((alias) => text(alias)),
    cls: below(object.cls, classCount),
    isWhole: object.isWhole === true,
    attributes: namedList(object.attributes, (value) => ({
      name: text(value.name),
      text: text(value.text),
      isFunction: value.isFunction === true,
      object: value.object === null ? null : below(value.object, count),
    })),
  };
}

/**
 * The user's code can tamper with the observer, so the report is built anew from checked parts.
 * Gives a sentence that names the fault if there is one.
 */
export function readReport(json: string, files: readonly SourceFile[]): RunReport | string {
  try {
    check(json.length <= LIMITS.report, "it is too large");
    const report = fields(JSON.parse(json));
    const classes = list(report.classes, LIMITS.classes);
    const objects = list(report.objects, LIMITS.objects);
    const error = report.error === null ? null : fields(report.error);
    return {
      classes: classes.map((cls, index) => readClass(fields(cls), index, classes.length, files)),
      objects: objects.map((object) => readObject(fields(object), classes.length, objects.length)),
      isCut: report.isCut === true,
      error: error && {
        traceback: text(error.traceback, LONGEST_TRACEBACK),
        advice: text(error.advice),
      },
    };
  } catch (error) {
    const fault = error instanceof Error && !(error instanceof SyntaxError) && error.message;
    return `What came back from Python cannot be used: ${fault || "it is not JSON"}.`;
  }
}
