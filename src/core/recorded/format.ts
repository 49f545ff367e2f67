import type { AttributeKind } from "../model/classes";
import type { MethodUse } from "../model/methods";
import type { Constant } from "../syntax/tree";

/** `module:key`, where the key is the class's entry in that module's `classes`. */
export type RecordedRef = string;

/** A call in a method's body that stays on the same instance or class. */
export interface RecordedCall {
  /** `super().name()`, `Parent.name(self)` or `self.name()`. */
  via: "super" | "named" | "self";
  name: string;
  /** The named parent, or the `C` of `super(C, self)` when it is not the method's own class. */
  class?: RecordedRef;
  /** Some path through the method returns without making it, or it is in a loop. */
  conditional?: true;
}

export interface RecordedMember {
  kind: AttributeKind;
  signature?: string;
  /** Only for `None`, booleans, numbers and short strings. */
  value?: string;
  /** For a member that is a class. */
  class?: RecordedRef;
  abstract?: true;
  /** It has `__set__` or `__delete__`, so it comes before an instance's own attribute. */
  dataDescriptor?: true;
  /** In the order of evaluation. Absent if it is not written in Python. */
  calls?: RecordedCall[];
  /** The attributes that it sets on `self`. Each is also a member, of kind `instance` if new. */
  sets?: string[];
  /** Each one's `turn` is the number of `calls` before it. A name is read only once here. */
  uses?: MethodUse[];
  /** For a compiled `__init__`: the instance is of no use until it has run. */
  required?: true;
  /** For a list or a tuple that holds only names. */
  items?: string[];
  /** As they are written. Those that only give it its kind are left out. */
  decorators?: string[];
}

export interface RecordedField {
  name: string;
  hasDefault?: true;
  keywordOnly?: true;
  notInInit?: true;
}

export interface RecordedClass {
  /** `__name__`, when it is not the last part of the key. */
  name?: string;
  bases: RecordedRef[];
  /** `__mro__` without the class itself. */
  ancestors: RecordedRef[];
  /** Absent for `type`. */
  metaclass?: RecordedRef;
  /** The ancestor, or the class itself, that fixes the instance layout. Absent for `object`. */
  layout?: RecordedRef;
  /** It accepts no subclasses, as with `bool`. */
  final?: true;
  /** Its instances vary in size (`__itemsize__` is not 0), so subclasses take no slots. */
  variableSize?: true;
  hasDict?: true;
  hasWeakref?: true;
  /** The name in CPython's error messages (`tp_name`), when it is not `__name__`. */
  typeName?: string;
  /** `__abstractmethods__`, when there are any. */
  abstractMethods?: string[];
  /** The ABCs that it is registered with. */
  registeredWith?: RecordedRef[];
  /** It is a `typing.Protocol`, and not merely an implementation of one. */
  protocol?: true;
  /** It is an enum with members. */
  enumMembers?: true;
  dataclass?: { frozen: boolean; fields: RecordedField[] };
  /** The class's own `__dict__`, and what its methods set on `self`. */
  members: Record<string, RecordedMember>;
}

/** What a module-level name is bound to. An empty object is a value of no further interest. */
export interface RecordedName {
  class?: RecordedRef;
  /** A module, by its name in the library. */
  module?: string;
  /** A function, or a special form of `typing`, by `__module__` and `__qualname__` with a dot. */
  function?: string;
  /** The `__origin__` of one of `typing`'s names for a class, such as `List`. */
  alias?: RecordedRef;
  /** Only where it is the same on every Linux machine. */
  value?: Constant;
}

export interface RecordedModule {
  names: Record<string, RecordedName>;
  /** Its `__all__`. */
  all?: string[];
  /** By `__qualname__`, with `#2`, `#3` and so on added to repeats. */
  classes: Record<string, RecordedClass>;
}

/** `from module import name`, or `import module` if there is no name. */
export interface Home {
  module: string;
  name: string | null;
}

export interface Pack {
  /** The library's name and the recorded version. */
  title: string;
  /** The module belongs to a similar library, which is assumed to be the same. */
  isBorrowed: boolean;
}

/** The recorded facts, as the analysis reads them. */
export interface Recordings {
  /** Whether a module is recorded, and as part of what. */
  shelfOf(module: string): "standard" | "pack" | null;
  /** Whether a module comes from a facts file of the user, which wins over the search path. */
  isGiven(module: string): boolean;
  /** The pack for the package that a module is in. */
  packOf(module: string): Pack | null;
  /** Gives nothing if the facts have yet to be loaded. The engine then loads them and runs again. */
  module(name: string): RecordedModule | undefined;
  /** Where a name that is used without an import most likely comes from. */
  homeOf(name: string): Home | null;
}
