import type { AttributeKind } from "./classes";
import type { Constant } from "./syntax";

/** `module:key`, where the key is the class's entry in that module's `classes`. */
export type LibraryRef = string;

export interface LibraryMember {
  kind: AttributeKind;
  signature?: string;
  /** Only for `None`, booleans, numbers and short strings. */
  value?: string;
  /** For a member that is a class. */
  class?: LibraryRef;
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
  /** A module, by its name in the library. */
  module?: string;
  /** A function, or a special form of `typing`, by `__module__` and `__qualname__` with a dot. */
  function?: string;
  /** The `__origin__` of one of `typing`'s names for a class, such as `List`. */
  alias?: LibraryRef;
  /** Only where it is the same on every Linux machine. */
  value?: Constant;
}

export interface LibraryModule {
  names: Record<string, LibraryName>;
  /** Its `__all__`. */
  all?: string[];
  /** By `__qualname__`, with `#2`, `#3` and so on added to repeats. */
  classes: Record<string, LibraryClass>;
}

/** `from module import name`, or `import module` if there is no name. */
export interface Home {
  module: string;
  name: string | null;
}

/** The recorded facts, as the analysis reads them. */
export interface Library {
  /** Whether a module is recorded, and as part of what. */
  shelfOf(module: string): "standard" | "pack" | null;
  /** Gives nothing if the facts have yet to be loaded. The engine then loads them and runs again. */
  module(name: string): LibraryModule | undefined;
  /** Where a name that is used without an import most likely comes from. */
  homeOf(name: string): Home | null;
}
