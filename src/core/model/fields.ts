import type { ClassId } from "./classes";

/** A field of a form, a model or the like. `Class` is how it refers to a class. */
export interface Field<Class = ClassId> {
  name: string;
  /** The class or the ancestor that declared it. */
  owner: Class;
  /** Such as `CharField` or `int`. */
  type?: string;
  /** Nobody wrote it: the library added it to `owner`. */
  isImplicit?: true;
}

/** Written as a field in `owner`, and dropped by the library without a word. */
export interface IgnoredField<Class = ClassId> extends Field<Class> {
  /** A clause, such as `Stamped is not a form`. */
  reason: string;
  /** A sentence, such as `Make Stamped extend Form.` */
  remedy: string;
}

/** What a library takes to be a class's fields. */
export interface Fields<Class = ClassId> {
  /** Such as `Django`. */
  library: string;
  /** In the library's order, with those that are inherited. */
  fields: readonly Field<Class>[];
  ignored: readonly IgnoredField<Class>[];
  /** It may have others. */
  isPartial: boolean;
}
