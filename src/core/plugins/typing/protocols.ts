import { classRepr, creationFails, typeError } from "../../evaluator/classes/failures";
import type { Failure, PyClass } from "../../evaluator/heap/values";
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
