import type { LibraryField, LibraryFields, PyClass } from "../evaluator/heap/values";
import type { ClassId } from "../model/classes";
import type { Fields } from "../model/fields";

export function describeFields(
  { fields, ignored, ...rest }: LibraryFields,
  ids: ReadonlyMap<PyClass, ClassId>,
): Fields {
  const withIds = <One extends LibraryField>(list: readonly One[]) =>
    list.flatMap(({ owner, ...field }) => {
      const id = ids.get(owner);
      return id ? [{ ...field, owner: id }] : [];
    });
  return { ...rest, fields: withIds(fields), ignored: withIds(ignored) };
}
