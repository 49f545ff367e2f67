import type { FailureCode } from "./diagnostics";
import type { Doubt } from "./doubts";
import type { Fields } from "./fields";
import type { MethodFacts } from "./methods";
import type { Place, Span } from "./source";

/** Unique, and unchanged by edits that leave the class's name and scope alone. */
export type ClassId = string;

export const OBJECT_ID: ClassId = "builtins.object";
export const TYPE_ID: ClassId = "builtins.type";

export type AttributeKind =
  | "method"
  | "classmethod"
  | "staticmethod"
  | "property"
  | "descriptor"
  | "variable"
  | "annotation"
  | "slot"
  | "field"
  | "class"
  | "instance";

export interface Attribute {
  /** The runtime name, so mangled where Python mangles it. */
  name: string;
  /** The name in the source, when it differs from the runtime name. */
  writtenName?: string;
  kind: AttributeKind;
  /** Whether the class's `__dict__` holds it. A bare annotation or `self.x = 1` stores nothing. */
  stored: boolean;
  /** Its name in the file of its class. Absent for library classes. */
  span?: Span;
  /** For a class of the search path: its line in the file of that class. */
  line?: number;
  /** Such as `(self, size=1) -> int`. */
  signature?: string;
  /** The source of the assigned value, on one line and shortened. */
  value?: string;
  /** For a list, a tuple or a set that holds only names, such as `http_method_names`. */
  items?: readonly string[];
  /** As they are written, the outermost first. Those that only give it its kind are left out. */
  decorators?: readonly string[];
  /** For comparing: `value` and `signature` are cut, and keep their layout. */
  exact?: ExactValue;
  /** Only where the signature has a default or an annotation. */
  exactSignature?: string;
  annotation?: string;
  doc?: string;
  /** What made an attribute that nobody wrote, such as `@dataclass`. */
  generatedBy?: string;
  /** It is defined on some paths only, or a metaclass may have removed it. */
  uncertain?: true;
  patch?: PatchNote;
  /** What took it out of the class body's names, so that the class does not store it. */
  removedBy?: string;
  abstract?: true;
  /** For a value with `__get__` that is no function. A "data" one comes before an instance's own. */
  descriptor?: "data" | "non-data";
  /** A property that has no setter. */
  readOnly?: true;
  /** A `cached_property`, which keeps its value in the instance's `__dict__`. */
  cached?: true;
  /** Its value is unknown, as when a decorator cannot be followed, so `kind` is a guess. */
  opaque?: true;
  /** It is `None` on some paths only. */
  mayBeNone?: true;
  /** For a method, and for a property's getter. */
  method?: MethodFacts;
  /** For a property. */
  setter?: MethodFacts;
  /** For a property whose getter is none, or is the one that another class has under this name. */
  getter?: "none" | { of: ClassId };
  /** For a descriptor that does not give itself when it is read on the class. */
  onClass?: "raises" | "computed";
  /** Its value is an instance of its own class, as an enum's member is. */
  isOwnInstance?: true;
  /** A field that the generated `__init__` leaves unset. */
  notInInit?: true;
  /** It is recorded with the kind `class`, but only holds a class that is defined elsewhere. */
  holdsClass?: true;
  /** Its class's library takes it for a field, whatever its `kind`. */
  isField?: true;
  /** For a nested class. */
  classId?: ClassId;
}

/** A value in full, in forms that do not depend on layout. */
export interface ExactValue {
  written?: string;
  /** The names that `written` reads. */
  names?: string;
  /** What it comes to, if that is plain data and classes, and all known. */
  evaluated?: string;
  /** For an instance: the name of its class. */
  type?: string;
  /** For one of several values: what is known of each. */
  options?: string;
  /** The dotted names of the classes in `evaluated`. */
  classes?: string[];
}

/** Another module's write to an attribute. */
export interface PatchNote {
  module: string;
  /** The top-level statement that leads to it. */
  place?: Place;
  /** False if the module may never run, or if another's write may come after it. */
  isCertain: boolean;
}

/** Code that may have given a class attributes that its source does not show. */
export interface Alteration extends Partial<Affixes> {
  /** Such as `the metaclass ModelBase`. */
  by: string;
  place?: Place;
  /**
   * "adds": it may add data under names that no ancestor has. "data": it may add, replace and remove
   * names, but leaves methods alone. "sets": it removes none.
   */
  reach: "adds" | "data" | "sets" | "anything";
  /** The class is only an option of another class's decorator, as in `@schema_of(Order)`. */
  isOption?: true;
}

export function mayRemove({ reach }: Alteration): boolean {
  return reach === "data" || reach === "anything";
}

export function reachesMethods({ reach }: Alteration): boolean {
  return reach === "sets" || reach === "anything";
}

/** What is known of a name or a text that is computed. */
export interface Affixes {
  prefix: string;
  suffix: string;
}

export function fits(name: string, { prefix = "", suffix = "" }: Partial<Affixes>): boolean {
  return name.startsWith(prefix) && name.endsWith(suffix);
}

export interface ClassFailure {
  kind: FailureCode;
  /** CPython's own words, starting with the exception's name. */
  message: string;
  /** The classes at fault. */
  culprits: ClassId[];
}

/** One positional argument of a class statement. */
export interface WrittenBase {
  text: string;
  span: Span;
  /** What it put in `bases`: usually one class. */
  ids: ClassId[];
}

export interface ClassSource {
  file: string;
  /** From the `class` keyword to the end of the body. */
  span: Span;
  nameSpan: Span;
  writtenBases: WrittenBase[];
  /** It has no `class` statement. */
  isFromCall?: true;
}

export interface ClassInfo {
  id: ClassId;
  name: string;
  /** What sentences call it: its name, or more where `tellApart` has found a namesake. */
  label: string;
  /** What `label` adds, for a place that shows the name by itself. */
  qualifier?: string;
  module: string;
  qualname: string;
  origin: "source" | "library" | "unknown";
  /** For a class from a pack: the library and the version that was recorded. */
  pack?: string;
  /** Present exactly when `origin` is "source". */
  source?: ClassSource;
  /** For a class of the search path: its statement, in a file that is named from that path. */
  place?: Place;
  doc?: string;
  bases: ClassId[];
  metaclass: ClassId;
  /** The order that Python uses; null if the statement fails. */
  mro: ClassId[] | null;
  /** Left to right, first occurrence kept, `object` left out. Given even if the statement fails. */
  depthFirst: ClassId[];
  /** Each thing that could change `mro` or `metaclass`. Empty means certain. */
  doubts: Doubt[];
  error: ClassFailure | null;
  /** A classic class of Python 2, whose `mro` is its depth-first order. */
  classic?: true;
  alterations?: Alteration[];
  /** Its `__abstractmethods__`, as they were last counted. Absent for a recorded class. */
  abstracts?: { names: readonly string[]; isCertain: boolean };
  /** The ABCs that the code registers it with, as in `Base.register(cls)`. */
  registeredWith?: ClassId[];
  /** One of those calls is made on some paths only. */
  registrationUncertain?: true;
  /** For each ABC that its own library registers it with, that ABC's MRO. These may have no entry. */
  libraryRegistrations?: ClassId[][];
  /** It lists `Protocol` as a base. "runtime" is for one under `@runtime_checkable`. */
  protocol?: "static" | "runtime";
  /** For a form, a model or the like, as its library's plugin tells. */
  fields?: Fields;
  /** Its own, one for each name, in source order. */
  attributes: Attribute[];
}

/** Source classes in file and line order, then every other class that they mention. */
export type ClassMap = ReadonlyMap<ClassId, ClassInfo>;

export function isCertain(info: ClassInfo): boolean {
  return info.doubts.length === 0;
}

/** For ids that come from the same analysis, which always have an entry. */
export function classOf(classes: ClassMap, id: ClassId): ClassInfo {
  const info = classes.get(id);
  if (!info) throw new Error(`The analysis has no class ${id}.`);
  return info;
}

/** Where a class or one of its attributes is written, in the project or on the search path. */
export function placeOf(
  { source, place }: ClassInfo,
  attribute?: Attribute,
): { file: string; line: number } | null {
  const file = source?.file ?? place?.file;
  const line = attribute ? (attribute.span?.line ?? attribute.line) : (source?.span ?? place)?.line;
  return file === undefined || line === undefined ? null : { file, line };
}

/** The same, as `file:line`. */
export function locationOf(info: ClassInfo, attribute?: Attribute): string | null {
  const place = placeOf(info, attribute);
  return place && `${place.file}:${place.line}`;
}
