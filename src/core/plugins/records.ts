import { creationFails, typeError } from "../evaluator/classes/failures";
import { descendsFrom } from "../evaluator/heap/hierarchy";
import { positional, tuple, UNKNOWN, type Failure, type PyClass } from "../evaluator/heap/values";
import type { Machine } from "../evaluator/machine";
import { generate, method, type Create } from "./generated";
import { GENERIC } from "./generics";

const RESERVED = new Set(
  ["__new__", "__init__", "__slots__", "__getnewargs__", "_fields", "_field_defaults"].concat([
    "_make",
    "_replace",
    "_asdict",
    "_source",
  ]),
);

/** Gives a tuple's subclass what `collections.namedtuple` would. */
export function addTupleMembers(cls: PyClass, by: string, fields: readonly string[]): void {
  cls.members.set("__slots__", { value: tuple([]), generated: { by } });
  for (const name of fields) {
    const written = cls.members.get(name)?.site ?? cls.annotations.get(name)?.site;
    const generated = { by, kind: "field", isDataDescriptor: true } as const;
    cls.members.set(name, { value: UNKNOWN, generated, ...(written && { site: written }) });
  }
  generate(cls, by, {
    __new__: { kind: "staticmethod", signature: `(${["cls", ...fields].join(", ")})` },
    _make: { kind: "classmethod", signature: "(cls, iterable)" },
    _replace: method("(self, /, **changes)"),
    __replace__: method("(self, /, **changes)"),
    _asdict: method("(self)"),
    __repr__: method("(self)"),
    __getnewargs__: method("(self)"),
    _fields: {},
    _field_defaults: {},
    __match_args__: {},
  });
}

function checkTupleFields(cls: PyClass): Failure | null {
  const defaults: string[] = [];
  for (const name of cls.annotations.keys()) {
    if (cls.members.has(name)) defaults.push(name);
    else if (defaults.length > 0) {
      const earlier = `field${defaults.length > 1 ? "s" : ""} ${defaults.join(", ")}`;
      return creationFails(
        "TypeError",
        `Non-default namedtuple field ${name} cannot follow default ${earlier}`,
      );
    }
  }
  const hidden = [...cls.annotations.keys()].find((name) => name.startsWith("_"));
  if (hidden)
    return creationFails("ValueError", `Field names cannot start with an underscore: '${hidden}'`);
  const reserved = [...cls.members.keys()].find((name) => RESERVED.has(name));
  return reserved
    ? creationFails("AttributeError", `Cannot overwrite NamedTuple attribute ${reserved}`)
    : null;
}

export function createNamedTuple(vm: Machine, cls: PyClass, create: Create): Failure | null {
  const isMarker = ({ ref }: PyClass): boolean => ref === "typing:NamedTuple";
  const stranger = cls.bases.find(
    (base) => !isMarker(base) && base.ref !== GENERIC && base.origin !== "unknown",
  );
  if (stranger) {
    return typeError(
      "invalid-base",
      "can only inherit from a NamedTuple type and Generic",
      stranger,
    );
  }
  const failure = checkTupleFields(cls);
  if (failure) return failure;
  addTupleMembers(cls, "NamedTuple", [...cls.annotations.keys()]);
  cls.metaclass = null;
  const base = vm.classes.recorded("builtins:tuple");
  return create(
    cls.bases.map((one) => (isMarker(one) ? base : one)),
    positional(),
  );
}

/** The written parents vanish from the order, and only their fields stay. */
export function createTypedDict(vm: Machine, cls: PyClass, create: Create): Failure | null {
  const { bases } = cls;
  const isAllowed = (base: PyClass): boolean =>
    base.metaclass === cls.metaclass || base.ref === GENERIC || base.doubts.length > 0;
  const stranger = bases.find((base) => !isAllowed(base));
  if (stranger) {
    const message = "cannot inherit from both a TypedDict type and a non-TypedDict base class";
    return typeError("invalid-base", message, stranger);
  }
  cls.annotations = new Map([...bases, cls].flatMap(({ annotations }) => [...annotations]));
  cls.fieldNames = new Set(cls.annotations.keys());
  generate(cls, "TypedDict", { __required_keys__: {}, __optional_keys__: {}, __total__: {} });
  const generic = bases.some((base) => descendsFrom(base, GENERIC)) ? [GENERIC] : [];
  return create(
    [...generic, "builtins:dict"].map((ref) => vm.classes.recorded(ref)),
    positional(),
  );
}
