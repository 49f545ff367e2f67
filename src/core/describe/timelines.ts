import type { Namespace, PyClass } from "../evaluator/heap/values";
import type { Snapshot, TimelineWriter } from "../evaluator/objects/timeline";
import type { Attribute, ClassId } from "../model/classes";
import type { Moment, Timeline } from "../model/objects";
import { excerpt } from "../syntax/sourceText";
import { spanOf } from "../syntax/walk";
import { describeAttributes } from "./attributes";
import type { Describer } from "./methods/sourceMethods";
import { notesOn } from "./objectNotes";

function attributesAt(
  describer: Describer,
  cls: PyClass,
  members: Namespace,
  texts?: Map<string, string | null>,
): Attribute[] {
  return describeAttributes(describer, cls, members).map((attribute) =>
    texts?.has(attribute.name) && !attribute.method
      ? { ...attribute, value: texts.get(attribute.name) ?? "?" }
      : attribute,
  );
}

export function describeTimeline(
  describer: Describer,
  { snapshots, originals, source, isCut }: TimelineWriter,
): Timeline {
  const describe = (snapshot: Snapshot, index: number): Moment => {
    const patched = new Map<ClassId, Attribute[]>();
    for (const [cls, original] of originals) {
      const [id, now] = [describer.shownId(cls), snapshot.classes.get(cls)];
      if (id) patched.set(id, attributesAt(describer, cls, now?.members ?? original, now?.texts));
    }
    return {
      span: spanOf(source.parsed, snapshot.node),
      text: excerpt(source, snapshot.node),
      notes: notesOn(snapshot, snapshots[index - 1], originals),
      ...(snapshot.raised && { raises: true }),
      objects: snapshot.objects.flatMap(({ cls, ...state }) => {
        const classId = describer.shownId(cls);
        return classId ? [{ ...state, classId }] : [];
      }),
      patched,
    };
  };
  return { file: source.path, moments: snapshots.map(describe), isCut };
}
