import { creationFails, typeError } from "../../evaluator/classes/failures";
import type { ClassRequest, Create } from "../../evaluator/extension/plugin";
import { descendsFrom } from "../../evaluator/heap/hierarchy";
import { positional, type Failure, type PyClass } from "../../evaluator/heap/values";
import { consult } from "../../evaluator/importing/reliance";
import type { Machine } from "../../evaluator/machine";
import { usesClassCell } from "../../syntax/classCell";
import { addTupleMembers } from "../collections/plugin";
import { generate, setGenerated } from "../shared/generated";
import { GENERIC } from "./generics";

const RESERVED = new Set(
  ["__new__", "__init__", "__slots__", "__getnewargs__", "_fields", "_field_defaults"].concat([
    "_make",
    "_replace",
    "_asdict",
    "_source",
  ]),
);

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

export function createNamedTuple(
  vm: Machine,
  { cls, bases }: ClassRequest,
  create: Create,
): Failure | null {
  if (hasClassCell(cls)) {
    const message =
      "uses of super() and __class__ are unsupported in methods of NamedTuple subclasses";
    return creationFails("TypeError", message);
  }
  const isMarker = ({ ref }: PyClass): boolean => ref === "typing:NamedTuple";
  const stranger = bases.find(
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
  if (bases.some(({ ref }) => ref === GENERIC)) {
    const callee = { kind: "native", name: "typing.Generic.__class_getitem__" } as const;
    const value = { kind: "wrapper", type: "classmethod", callee } as const;
    setGenerated(vm, cls, "NamedTuple", "__class_getitem__", "classmethod", value);
  }
  cls.metaclass = null;
  const base = vm.classes.recorded("builtins:tuple");
  return create(
    bases.map((one) => (isMarker(one) ? base : one)),
    positional(),
  );
}

/** The backport's own version, which can be closed to other keys. */
export const EXTENDED_TYPED_DICT = "typing_extensions.TypedDict";

function isExtended({ originalBases = [], bases }: PyClass): boolean {
  return (
    originalBases.some((base) => base.kind === "native" && base.name === EXTENDED_TYPED_DICT) ||
    bases.some(({ members }) => members.has("__closed__"))
  );
}

/** The written parents vanish from the order, and only their fields stay. */
export function createTypedDict(
  vm: Machine,
  { cls, bases }: ClassRequest,
  create: Create,
): Failure | null {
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
  if (isExtended(cls)) generate(cls, "TypedDict", { __closed__: {}, __extra_items__: {} });
  const generic = bases.some((base) => descendsFrom(base, GENERIC)) ? [GENERIC] : [];
  return create(
    [...generic, "builtins:dict"].map((ref) => vm.classes.recorded(ref)),
    positional(),
  );
}

function hasClassCell({ creation }: PyClass): boolean {
  if (!creation?.statement) return false;
  const { scope, statement } = creation;
  return consult(scope.source, statement, (_, node) => usesClassCell(node), usesClassCell) === true;
}
