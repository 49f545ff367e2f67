import type { ClassId } from "./classes";
import type { CallArguments } from "./methods";
import type { Place, Span } from "./source";

/** A call of a source class. */
export interface Instantiation {
  classId: ClassId;
  place: Place;
  args: CallArguments;
}

/** Syntax or a built-in that looks up a special method on an instance's class. */
export interface Operation {
  classId: ClassId;
  place: Place;
  /** Such as `len()` or `a for loop`. */
  label: string;
  /** The method that it looks for, then those that it falls back on. */
  methods: readonly string[];
}

/** `obj.name = value`, where `obj` holds what a call of the class made. */
export interface OutsideStore {
  classId: ClassId;
  name: string;
  place: Place;
}

/** A call of `super` that cannot work where it stands. */
export interface SuperFault {
  kind:
    | "generator"
    | "inner-function"
    | "static-method"
    | "starred-self"
    | "outside-class"
    | "assigned";
  place: Place;
}

/** A class that an `except` clause names. */
export interface CaughtClass {
  name: string;
  /** Null if no source class builds on it. It then has no entry in `classes`, and no card. */
  classId: ClassId | null;
  /** Its MRO, as numbers that mean the same class throughout the facts. */
  lineage: number[];
}

export interface ExceptClause {
  /** From `except` to the end of its types. */
  place: Place;
  /** The first line of the block that its `try` guards. */
  tryLine: number;
  /** The last line of its body. */
  endLine: number;
  /** Null stands for one that could not be resolved. A bare `except` has `BaseException`. */
  caught: (CaughtClass | null)[];
}

/** `self.name = value` */
export interface Assignment {
  method: string;
  span: Span;
  /** The value's source, on one line and shortened. Empty if it has none of its own. */
  text: string;
  /** Such as `int` or `None`, where the value is plainly not callable. */
  dataType: string | null;
  /** The value is a parameter of the method. */
  isParameter: boolean;
  /** It stands in a branch or a loop. */
  conditional: boolean;
  /** Every call of the method that returns makes it. */
  always: boolean;
}

/** What the methods of one class do with one name on `self`. Methods are given by name. */
export interface AttributeUse {
  assignments: Assignment[];
  /** As in `self.name += 1`. */
  augments?: Assignment[];
  /** Those that read it, whatever they then do with it. */
  readers: string[];
  callers: string[];
  /** Those that change its value in place, or with `+=`, and whether they file the instance there. */
  changes: { method: string; storesSelf: boolean }[];
  /** It is also read through something else, such as `cls` or another instance. */
  readElsewhere?: "class" | "other";
  assignedElsewhere?: true;
}

/** What a class statement's body shows beyond its attributes. Names are runtime names. */
export interface BodyFacts {
  uses: ReadonlyMap<string, AttributeUse>;
  /** The class variables that start as a list, a dict or the like, with that type's name. */
  containers: ReadonlyMap<string, string>;
  /** Where `@abstractmethod` stands on a method. */
  abstractMarks: ReadonlyMap<string, Span>;
  /** The first statement of `__init__`, and that method's name for the instance. */
  initStart: { span: Span; self: string } | null;
  /** The part that `__getattr__` passes names on to, such as `self.inner`. */
  forwardsTo: string | null;
  /** It sets attributes by computed names, as with `setattr` or `__dict__`. */
  setsUnknownNames: boolean;
}

/** A class's link to the class of one of its parts. */
export interface Relation {
  /** "delegates": its `__getattr__` passes names on to the part. */
  kind: "has" | "delegates";
  from: ClassId;
  /** Null only for a delegation whose part is not known to be of one source class. */
  to: ClassId | null;
  /** The runtime name. For a delegation to something that is no attribute, its source text. */
  attribute: string;
  /** The attribute is a collection of such parts. */
  many?: true;
}

/** What the project's code does with its classes. Every id has an entry in `classes`. */
export interface Facts {
  instantiations: Instantiation[];
  /** Only hashing, and operations on classes that have `__getattr__`. */
  operations: Operation[];
  /** The clauses of each `try` statement, in order. */
  tries: ExceptClause[][];
  superFaults: SuperFault[];
  /** Only on properties, and on instances without a `__dict__`. */
  stores: OutsideStore[];
  /** The targets of `self.name = Maker()`, where a method has that name and the object cannot be called. */
  plainObjects: Place[];
  /** The source classes whose instances are sure to have no `__dict__`. */
  withoutDict: ReadonlySet<ClassId>;
  bodies: ReadonlyMap<ClassId, BodyFacts>;
  relations: Relation[];
}
