import type { LibraryField, LibraryFields, PyClass } from "../../evaluator/heap/values";

/** One field for each name. A later one takes the place of an earlier, as in a dict. */
export function mergeFields(...lists: readonly (readonly LibraryField[])[]): LibraryField[] {
  return [...new Map(lists.flat().map((field) => [field.name, field])).values()];
}

/** What a plugin has said of an ancestor. */
export function fieldsOf(cls: PyClass): readonly LibraryField[] {
  return cls.libraryFields?.fields ?? [];
}

/**
 * Says what the fields of a class that is being made are, inherited ones too. It changes no member.
 * The list counts as partial if an ancestor's is, or if an ancestor is unknown.
 */
export function setFields(
  cls: PyClass,
  library: string,
  fields: readonly LibraryField[],
  { ignored = [], isPartial = false }: Partial<Pick<LibraryFields, "ignored" | "isPartial">> = {},
): void {
  cls.libraryFields = {
    library,
    fields,
    ignored,
    isPartial:
      isPartial || cls.doubts.length > 0 || cls.bases.some((base) => base.libraryFields?.isPartial),
  };
}
