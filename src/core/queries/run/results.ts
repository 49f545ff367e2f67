import { OBJECT_ID, type ClassId, type ClassInfo, type ClassMap } from "../../model/classes";
import type { ObjectState } from "../../model/objects";
import type { ObservedClass, ObservedObject, RunReport, RunVerdict } from "../../model/run";
import { depthFirst } from "../../mro/depthFirst";
import { attributesAfter, observedAttribute } from "./attributes";
import { matchClasses } from "./matching";

export interface RunResults {
  classes: ClassMap;
  verdicts: Map<ClassId, RunVerdict>;
  objects: ObjectState[];
}

type Lineage = Pick<ClassInfo, "bases" | "mro" | "metaclass">;

function lineageKey({ bases, mro, metaclass }: Lineage): string {
  return JSON.stringify([bases, mro, metaclass]);
}

/** Where the real bases are others, it is no longer known which argument gave which. */
function sourceWith({ source, bases }: ClassInfo, real: ClassId[]): Pick<ClassInfo, "source"> {
  if (!source || bases.join() === real.join()) return {};
  const writtenBases = source.writtenBases.map((base) => ({ ...base, ids: [] }));
  return { source: { ...source, writtenBases } };
}

function introduce(cls: ObservedClass, id: ClassId): Omit<ClassInfo, keyof Lineage | "depthFirst"> {
  const { name, module, qualname, made } = cls;
  const common = { id, name, label: name, module, qualname, doubts: [], error: null };
  const attributes = cls.attributes.map(observedAttribute);
  if (!made) return { ...common, attributes, origin: "library" };
  const span = { line: made.line, column: 1, endLine: made.line, endColumn: 1 };
  const source = { file: made.file, span, nameSpan: span, writtenBases: [] };
  return { ...common, attributes, origin: "source", source };
}

function describeObject(object: ObservedObject, position: number, classId: ClassId): ObjectState {
  return {
    id: `run:${position}`,
    name: object.name,
    aliases: object.aliases,
    classId,
    attributes: object.attributes.map(({ name, text, isFunction, object: part }) => ({
      name,
      text,
      ...(isFunction && { isFunction }),
      ...(part !== null && { object: `run:${part}` }),
    })),
    ...(!object.isWhole && { doubt: { kind: "object-partly-read", subject: object.name } }),
  };
}

function sourceFirst(classes: ClassMap): ClassMap {
  const rows = [...classes];
  const inSource = rows.filter(([, { source }]) => source);
  inSource.sort(([, { source: a }], [, { source: b }]) => {
    if (!a || !b) return 0;
    return a.file === b.file ? a.span.line - b.span.line : a.file < b.file ? -1 : 1;
  });
  return new Map([...inSource, ...rows]);
}

/** The analysed classes, corrected and completed by what a run made. */
export function mergeRun(analysed: ClassMap, report: RunReport): RunResults {
  const ids = matchClasses(analysed, report.classes);
  const idAt = (position: number): ClassId => ids[position] ?? OBJECT_ID;
  const classes = new Map(analysed);
  const verdicts = new Map<ClassId, RunVerdict>();
  const orderOf = (id: ClassId): ClassId[] => classes.get(id)?.depthFirst ?? [];

  for (const [position, cls] of report.classes.entries()) {
    const id = idAt(position);
    const expected = analysed.get(id);
    if (expected && !cls.made) continue;
    const bases = cls.bases.map(idAt);
    const real = {
      bases,
      mro: cls.mro.map(idAt),
      metaclass: idAt(cls.metaclass),
      depthFirst: id === OBJECT_ID ? [] : [id, ...depthFirst(bases, orderOf)],
    };
    if (expected) {
      const attributes = attributesAfter(expected.attributes, cls);
      classes.set(id, {
        ...expected,
        ...real,
        ...sourceWith(expected, bases),
        attributes,
        doubts: [],
        error: null,
      });
      verdicts.set(id, lineageKey(expected) === lineageKey(real) ? "confirmed" : "differs");
    } else {
      classes.set(id, { ...introduce(cls, id), ...real });
      if (cls.made) verdicts.set(id, "runtime-only");
    }
  }
  const objects = report.objects.map((object, at) => describeObject(object, at, idAt(object.cls)));
  return { classes: sourceFirst(classes), verdicts, objects };
}
