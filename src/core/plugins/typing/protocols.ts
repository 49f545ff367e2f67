import type { Native } from "../../evaluator/builtins/native";
import { classRepr, creationFails, typeError } from "../../evaluator/classes/failures";
import { findMember } from "../../evaluator/heap/hierarchy";
import { NONE, type Binding, type Failure, type PyClass } from "../../evaluator/heap/values";
import type { Machine } from "../../evaluator/machine";
import { callMember } from "../../evaluator/objects/instances";
import { PROTOCOL } from "./generics";

const PROTOCOL_PARENTS = new Set([
  ...["Callable", "Awaitable", "Iterable", "Iterator", "AsyncIterable", "AsyncIterator"]
    .concat("Hashable", "Sized", "Container", "Collection", "Reversible", "Buffer")
    .map((name) => `collections.abc.${name}`),
  "contextlib.AbstractContextManager",
  "contextlib.AbstractAsyncContextManager",
  "io.Reader",
  "io.Writer",
  "os.PathLike",
  "builtins.object",
  "typing.Generic",
  "typing.Protocol",
]);

/** What `_ProtocolMeta` checks before the class is made. */
export function checkProtocol(cls: PyClass): Failure | null {
  cls.isProtocol = cls.bases.some(({ ref }) => ref === PROTOCOL);
  const isAllowed = (base: PyClass): boolean =>
    Boolean(base.isProtocol ?? base.facts?.protocol) ||
    base.doubts.length > 0 ||
    PROTOCOL_PARENTS.has(`${base.module}.${base.name}`);
  const stranger = cls.isProtocol && cls.bases.find((base) => !isAllowed(base));
  if (!stranger) return null;
  const message = `Protocols can only inherit from other protocols, got ${classRepr(stranger)}`;
  return typeError("invalid-base", message, stranger);
}

export function runtimeCheckable(cls: PyClass): Failure | null {
  const message = `@runtime_checkable can be only applied to protocol classes, got ${classRepr(cls)}`;
  return cls.isProtocol ? null : creationFails("TypeError", message);
}

export const PLACEHOLDER_INIT = "typing._no_init_or_replace_init";

export function addPlaceholderInit(vm: Machine, cls: PyClass): null {
  if (cls.isProtocol && findMember(cls.mro, "__init__")?.owner === vm.classes.object) {
    cls.members.set("__init__", {
      value: { kind: "native", name: PLACEHOLDER_INIT },
      generated: { by: "Protocol", kind: "method", signature: "(self, *args, **kwargs)" },
    });
  }
  return null;
}

function isPlaceholder(binding: Binding | undefined): boolean {
  return binding?.value.kind === "native" && binding.value.name === PLACEHOLDER_INIT;
}

/** It does nothing when `super()` reaches it. Found first, it runs the first real `__init__`. */
export const runPlaceholderInit: Native = (vm, args) => {
  const [self, ...positional] = args.positional;
  if (self?.kind !== "instance") return undefined;
  const { mro } = self.cls;
  if (!isPlaceholder(findMember(mro, "__init__")?.binding)) return NONE;
  const others = mro.filter(({ members }) => !isPlaceholder(members.get("__init__")));
  const real = findMember(others, "__init__");
  if (real) callMember(vm, self, real, { ...args, positional });
  return NONE;
};
