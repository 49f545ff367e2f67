import type { Affixes, Alteration, AttributeKind } from "../../model/classes";
import type { FailureCode } from "../../model/diagnostics";
import type { Doubt } from "../../model/doubts";
import type { Reason } from "../../model/doubts/reasons";
import type { Field, Fields } from "../../model/fields";
import type { ModuleFile } from "../../modules/finder";
import type { Folder } from "../../modules/folders";
import type { RecordedClass } from "../../recorded/format";
import type {
  Argument,
  ClassStatement,
  Constant,
  Expression,
  FunctionNode,
  Range,
  SourceUnit,
  Statement,
} from "../../syntax/tree";
import type { Owner } from "./journal";

/** What the evaluator knows of a Python object. */
export type Value =
  | Unknown
  | Literal
  | Sequence
  | Dict
  | PyClass
  | PyModule
  | PyFunction
  | Instance
  | Alias
  | Wrapper
  /** A function of the library, by its dotted name. */
  | { kind: "native"; name: string; options?: Arguments }
  | { kind: "bound"; callee: Value; self: Value }
  | { kind: "super"; after: PyClass; self: Value }
  /** One of several values, by a condition that the source does not settle. */
  | { kind: "either"; options: Value[] }
  /** What a name is left as when its class statement fails. */
  | { kind: "failed"; cls: PyClass };

export interface Unknown {
  kind: "unknown";
  /** The dotted name that it was imported or written as. */
  name?: string;
  reason?: Reason;
  /** Set when it comes from reading a name or an attribute that does not exist. */
  error?: PyError;

  /** How it was written, for a constant that is not modelled, such as a float. */
  text?: string;
  /** The values that it may be, or may have been taken out of. A write to it may reach those. */
  from?: readonly Value[];
  /** It came from the standard library and from nothing of the user's, so calling it changes no class. */
  isInert?: true;
  /** The recorded class that it is an instance of. */
  realType?: string;
  /** A class of the source that `isinstance` has shown it to be an instance of. */
  instanceOf?: PyClass;
  /** It was read from such an instance. */
  method?: { self: Unknown; name: string };
  /** For a text that is partly known. */
  affixes?: Affixes;
}

/** What a container may hold. An unknown one that is `maybe` there stands for any number. */
export interface Item {
  value: Value;
  maybe?: boolean;
}

/** An exception whose message is known. */
export interface PyError {
  type: string;
  message: string;
}

export interface Literal {
  kind: "literal";
  value: Constant;
}

export interface Sequence {
  kind: "sequence";
  type: "tuple" | "list" | "set";
  /** Null once they cannot be known. */
  items: Value[] | null;
  /** What is still known of them then. */
  partial?: readonly Item[];
  /** The names of its items, for a named tuple. */
  fields?: string[];
  /** The recorded class that it stands for, where that is not `type`. */
  realType?: string;
  /** The path of execution on which it was made. Changes on another path make it unknown. */
  epoch: number;
  owner?: Owner;
}

/** Only string keys are tracked. */
export interface Dict {
  kind: "dict";
  entries: Namespace;
  complete: boolean;
  /** If it is not complete, the keys and values that `entries` cannot hold. */
  others?: readonly (readonly [key: Value, value: Value])[];
  /** Its entries may have been removed. */
  mayHaveShrunk?: boolean;
  /** The recorded class that it stands for, where that is not `dict`. */
  realType?: string;
  /** What makes the value for a key that is read and missing. */
  factory?: Value;
  /** The function whose attributes it is. */
  function?: PyFunction;
  /** The module whose names it is. */
  module?: PyModule;
  epoch: number;
}

export interface Instance {
  kind: "instance";
  cls: PyClass;
  /** Its own attributes. Null unless its `__init__` was followed. */
  state: Dict | null;
  args: Arguments;
  owner?: Owner;
  /** Its `__init__` is followed when it is first used. */
  isPending?: boolean;
  /** Its `__class__` may have been assigned. */
  mayHaveOtherClass?: boolean;
  /** Without a state: what else it has been given. */
  held?: Unknown;
}

/** `list[int]` or `Box[T]`, and also a library's bare name for a class, such as `List`. */
export interface Alias {
  kind: "alias";
  origin: PyClass;
  /** The qualified name of its own class. Absent for the built-in kind, as of `list[int]`. */
  maker?: string;
  /** It is a library's own name for the class, or comes from one. */
  isNamed?: boolean;
  /** Null for a bare name. */
  args: Value[] | null;
}

export interface Wrapper {
  kind: "wrapper";
  type: "classmethod" | "staticmethod" | "property";
  callee: Value;
  setter?: Value;
  deleter?: Value;
  abstract?: boolean;
}

export interface PyFunction {
  kind: "function";
  node: FunctionNode;
  scope: Scope;
  /** Those that are no constants. */
  defaults: Map<string, Value>;
  attributes?: Namespace;
  /** It may have attributes that are not known. */
  isOpen?: boolean;
  /** The recorded class of the wrapper that it stands for. */
  realType?: string;
  abstract?: boolean;
}

export interface PyModule {
  kind: "module";
  name: string;
  names: Namespace;
  source: SourceUnit | null;
  /** Set when it may hold names that are not in `names`: the reason why. */
  openBecause: Reason | null;
  /** Null for one that no file of Python makes. */
  file: ModuleFile | null;
  /** Where its own modules are. Null for a recorded module. */
  folders: Folder[] | null;
}

/** Where a name was bound. */
export interface Site {
  source: SourceUnit;
  range: Range;
  writtenName: string;
  statement?: Statement;
  value?: Expression;
  /** The guesses that its value rests on. */
  assumptions?: Assumption[];
}

/** A name that was used without an import, and the import that was taken to be meant. */
export interface Assumption {
  name: string;
  statement: string;
}

export interface Binding {
  value: Value;
  site?: Site;
  /** It is bound on some paths only. */
  maybe?: boolean;
  /** An import that waits until it is read. It gives nothing while a cycle blocks it. */
  load?: () => Value | undefined;
  /** What a class decorator put around a method: its own, or one that it inherits. */
  wrapping?: { decorators: readonly string[]; inheritedFrom?: PyClass | "unknown" };
  /** For members that no statement of the class body wrote. */
  generated?: {
    by: string;
    kind?: AttributeKind;
    signature?: string;
    isDataDescriptor?: true;
    /** The key of the hook that stands for a call of it. */
    model?: string;
  };
}

export interface Namespace extends Map<string, Binding> {
  owner?: Owner;
  /** The epoch at which the path that made it began. */
  birth?: number;
}

export interface Scope {
  kind: "module" | "class" | "function";
  names: Namespace;
  parent: Scope | null;
  module: PyModule;
  source: SourceUnit;
  /** What the qualified names of its definitions start with. */
  prefix: string;
  /** The nearest enclosing class statement, for mangling and `super()`. */
  owner: { name: string; cls: PyClass | null } | null;
  outerNames?: Map<string, "global" | "nonlocal">;
  annotations?: Map<string, Annotation>;
  /** For a class body: where it started, and the first exception that it is sure to raise. */
  body?: { epoch: number; tryDepth: number; range: Range; error?: PyError };
  /** For a class body: its names, once `locals()` or the metaclass has had them as a dict. */
  asDict?: Dict;
  /** For a generator: what it has yielded. */
  yields?: Sequence;
  firstArgument?: Value;
  results?: Value[];
  /** After a `break` or `continue` that may have been taken, assignments may be skipped. */
  skipping?: "break" | "continue" | undefined;
}

export interface Annotation {
  site: Site;
  node: Expression;
}

export interface Arguments {
  positional: Value[];
  keywords: Map<string, Value>;
  /** An unpacked `*` or `**` argument is unknown. */
  morePositional?: boolean;
  moreKeywords?: boolean;
  /** Those unpacked values, and what follows them. */
  spread?: Value[];
  call?: { scope: Scope; range: Range; callee?: Expression };
}

export interface Failure {
  kind: FailureCode;
  error: PyError;
  culprits: PyClass[];
}

export interface Creation {
  scope: Scope;
  range: Range;
  /** Null for a class that a call made. */
  statement: ClassStatement | null;
  /** `doubts` say why those of the classes that are unknown are so. */
  written: { argument: Argument; classes: PyClass[]; doubts: Doubt[] }[];
  /** Made inside a call, so shown only if something else mentions it. */
  provisional: boolean;
  assumptions: Assumption[];
}

export type LibraryField = Field<PyClass>;
export type LibraryFields = Fields<PyClass>;

/** A plugin may declare further fields, for what it knows of a class. */
export interface PyClass {
  kind: "class";
  name: string;
  qualname: string;
  module: string;
  origin: "source" | "library" | "unknown";
  pack?: string;
  bases: PyClass[];
  mro: PyClass[];
  /** Null stands for `type`, which lets `object` and `type` be built. */
  metaclass: PyClass | null;
  members: Namespace;
  annotations: Map<string, Annotation>;
  /** Its `__annotations__` once they have been read, and what that dict held at first. */
  annotationsRead?: { dict: Dict; first: ReadonlyMap<string, Binding> };
  /** The class that fixes the instance layout. Null stands for `object`. */
  layout: PyClass | null;
  variableSize: boolean;
  hasDict: boolean;
  hasWeakref: boolean;
  classic: boolean;
  doubts: Doubt[];
  failure: Failure | null;
  creation?: Creation;
  facts?: RecordedClass;
  /** A recorded class's `module:key`. */
  ref?: string;
  alterations?: Alteration[];
  /** A `__name__` or `__qualname__` that it was given later. Its `__dict__` does not hold those. */
  renames?: Namespace;
  /** What the body wrote and the class does not hold, with what took it out. */
  removed?: Map<string, { binding: Binding; by: string }>;
  /** The annotated names that a plugin has made fields. */
  fieldNames?: Set<string>;
  /** Those that the generated `__init__` leaves unset. */
  unsetFields?: string[];
  libraryFields?: LibraryFields;
  /** The bases before `__mro_entries__`. */
  originalBases?: Value[];
  /** Absent unless it is generic and they are known. */
  typeParameters?: Instance[];
  /** Its `__abstractmethods__`, which later writes to the class leave as they are. */
  abstracts?: { names: readonly string[]; isCertain: boolean };
  registeredWith?: PyClass[];
  registrationUncertain?: true;
  isProtocol?: boolean;
}

export const UNKNOWN: Unknown = { kind: "unknown" };
export const NONE: Literal = { kind: "literal", value: null };

export function literal(value: Constant): Literal {
  return { kind: "literal", value };
}

/** A boolean, or unknown for null. */
export function verdict(value: boolean | null): Value {
  return value === null ? UNKNOWN : literal(value);
}

export function tuple(items: Value[] | null): Sequence {
  return { kind: "sequence", type: "tuple", items, epoch: 0 };
}

export function positional(...values: Value[]): Arguments {
  return { positional: values, keywords: new Map() };
}

export function textOf(value: Value | undefined): string | null {
  return value?.kind === "literal" && typeof value.value === "string" ? value.value : null;
}

export function numberOf(value: Value | undefined): number | null {
  return value?.kind === "literal" && typeof value.value === "number" ? value.value : null;
}

/** As a traceback's last line would give it. */
export function errorText({ type, message }: PyError): string {
  return `${type}: ${message}`;
}

/** A text of which nothing is known. */
export const INERT_TEXT: Unknown = { kind: "unknown", affixes: { prefix: "", suffix: "" } };

export function affixesOf(value: Value | undefined): Affixes | undefined {
  return value?.kind === "unknown" ? value.affixes : undefined;
}

export const INERT: Unknown = { kind: "unknown", isInert: true };
