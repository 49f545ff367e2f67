import type { AttributeKind } from "./classes";

/** `module:key`, where the key is the class's entry in that module's `classes`. */
export type LibraryRef = string;

export interface LibraryMember {
  kind: AttributeKind;
  signature?: string;
  /** Only for `None`, booleans, numbers and short strings. */
  value?: string;
}

export interface LibraryClass {
  /** `__name__`, when it is not the last part of the key. */
  name?: string;
  bases: LibraryRef[];
  /** `__mro__` without the class itself. */
  ancestors: LibraryRef[];
  /** Absent for `type`. */
  metaclass?: LibraryRef;
  /** The ancestor, or the class itself, that fixes the instance layout. Absent for `object`. */
  layout?: LibraryRef;
  /** It accepts no subclasses, as with `bool`. */
  final?: true;
  /** Its instances vary in size (`__itemsize__` is not 0), so subclasses take no slots. */
  variableSize?: true;
  hasDict?: true;
  hasWeakref?: true;
  /** The name in CPython's error messages (`tp_name`), when it is not `__name__`. */
  typeName?: string;
  /** The class's own `__dict__`. */
  members: Record<string, LibraryMember>;
}

/** What a module-level name is bound to. An empty object is a value of no further interest. */
export interface LibraryName {
  class?: LibraryRef;
}

export interface LibraryModule {
  names: Record<string, LibraryName>;
  /** By `__qualname__`, with `#2`, `#3` and so on added to repeats. */
  classes: Record<string, LibraryClass>;
}
