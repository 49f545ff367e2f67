import type { Native } from "../builtins/native";
import type { Arguments, Failure, Instance, PyClass, Value } from "../heap/values";
import type { Machine } from "../machine";

/** The rest of the way to `type.__new__`, given the bases and keywords that a metaclass passes on. */
export type Create = (bases: readonly PyClass[], args: Arguments) => Failure | null;

/** What a metaclass is asked to make. `args` holds the keywords of the class statement. */
export interface ClassRequest {
  cls: PyClass;
  bases: readonly PyClass[];
  args: Arguments;
}

/** A value among the bases of a class statement. */
export interface BaseInHeader {
  cls: PyClass;
  value: Value;
  index: number;
  all: readonly Value[];
}

/** The kinds of hook. A hook that gives undefined leaves the case to the evaluator. */
export interface Hooks {
  /** A call of the function or the class. */
  functions: Native;
  /** A call of a function from a module that was not found, by the last part of its name. */
  lookalikes: Native;
  /** The value of a recorded module's name, where the recording cannot hold it. */
  values: (vm: Machine) => Value;
  /** The standard library is taken to change no class that it is given, but for these modules and functions. */
  meddlers: true;
  /** For a module: the recorded module that it is read as. */
  backports: string;
  /** `value[index]`, by the function, or by the class that has the `__class_getitem__`. */
  subscripts: (vm: Machine, value: Value, index: Value, at?: Arguments["call"]) => Value;
  /** The metaclass and the bases that a native function's result stands for in a header. */
  headers: (options: Arguments) => { metaclass: Value | undefined; bases: Value[] };
  /** `__mro_entries__`, by the native function, the instance's class or the alias's maker. */
  mroEntries: (vm: Machine, base: BaseInHeader) => PyClass[] | Failure | undefined;
  /** What the metaclass does around `type.__new__`. Hooks nest along the metaclass's MRO. */
  metaclasses: (vm: Machine, request: ClassRequest, create: Create) => Failure | null;
  /** What the class does to each descendant, once that is made. A recorded method is then skipped. */
  initSubclass: (vm: Machine, cls: PyClass) => Failure | null;
  /** What the class's recorded `__init_subclass__` does to a descendant, if the call reaches it. */
  subclassed: (vm: Machine, cls: PyClass) => void;
  /** `issubclass` for a class that does not inherit from the parent, by the metaclass that decides it. */
  subclassChecks: (vm: Machine, cls: PyClass, parent: PyClass) => boolean | null;
  /** The value of a recorded property or slot. */
  properties: (vm: Machine, self: Value) => Value | undefined;
  /** By its name alone: an attribute that the library may store on a class, and that is not listed. */
  bookkeeping: true;
  /** `value[index] = item`, by the native value. */
  itemStores: (vm: Machine, index: Value, item: Value) => void;
  /** Runs before a followed instance is made, by the metaclass of its class. */
  beforeInstance: (vm: Machine, cls: PyClass) => void;
  /** `__get__` for a followed instance, by the descriptor's class. */
  descriptors: (vm: Machine, descriptor: Instance, instance: Instance, name: string) => Value;
  /** Reading an instance of this descriptor through a class gives the instance itself. */
  selfDescriptors: true;
  /** A method that a plugin put on `owner`, by the `model` that its binding names. */
  generatedMethods: (
    vm: Machine,
    self: Instance,
    owner: PyClass,
    args: Arguments,
  ) => Value | undefined;
}

/** What the language itself leaves to a library. */
export interface Generics {
  /** The `T` of `class Box[T]`. */
  typeParameter: (vm: Machine, name: string) => Value;
  /** The base that such a class gains. */
  implicitBase: (vm: Machine, parameters: Value[]) => Value;
  /** A recorded name that stands for a class without being it. */
  namedAlias: (origin: PyClass) => Value;
}

export type HookTables = { [Kind in keyof Hooks]?: Readonly<Record<string, Hooks[Kind]>> };

/**
 * What one library does to classes. Its hooks are keyed by module and qualified name, as in
 * `package.module.Class.method`. It holds no state: what it learns, it keeps on the values.
 */
export interface Plugin extends HookTables {
  /** Its hooks also apply where the library is read from source, and not only where it is recorded. */
  appliesToSource?: true;
  generics?: Generics;
}

/** Plugins that are loaded together, when the evaluator first asks for a hook that may be theirs. */
export interface Library {
  /** What their hooks' keys start with, up to a dot: mostly the names of packages. */
  names: readonly string[];
  /** The kinds of hook that they have under other keys too. */
  kinds?: readonly (keyof Hooks | "generics")[];
  load: () => Promise<readonly Plugin[]>;
}
