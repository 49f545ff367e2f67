import { findMember, isInProject } from "../../evaluator/heap/hierarchy";
import type { PyClass } from "../../evaluator/heap/values";
import type { ClassId } from "../../model/classes";
import type { Relation } from "../../model/facts";
import { mangle } from "../../model/names";
import { scanFile, scanParts } from "../../summaries/scan";
import type { Ids } from "../ids";
import type { Resolver } from "./resolver";

/** `to` is null for a value that is not known to be of a source class. */
export interface Part {
  attribute: string;
  to: PyClass | null;
  many: boolean;
}

type ShownPart = Omit<Part, "to"> & Pick<Relation, "to">;

/** `self.inner`, `self.__dict__["inner"]` or `object.__getattribute__(self, "inner")`. */
const OWN_PART =
  /^\w+\.([\p{ID_Continue}]+)$|(?:__dict__\[|__getattribute__\((?:\w+, )?)["'](\w+)["'][\])]$/u;

export function partsOf(cls: PyClass, resolver: Resolver): Part[] {
  const { statement, scope } = cls.creation ?? {};
  const types = statement && scope ? scanParts(scope.source, statement) : [];
  return types.map(({ attribute, node, position, many, isClassLevel }) => {
    const value = node && resolver.value(node, position);
    if (value?.kind !== "class" || !isInProject(value)) {
      return { attribute, to: null, many };
    }
    // Reading a descriptor gives something else, so it is no part.
    const isDescriptor = isClassLevel && !many && findMember(value.mro, "__get__");
    return { attribute, to: isDescriptor ? null : value, many };
  });
}

function hasRelations(from: ClassId, parts: readonly ShownPart[]): Relation[] {
  const distinct = new Map<string, Relation>();
  for (const { attribute, to, many } of parts) {
    const key = `${attribute} ${to}`;
    if (to === null || distinct.get(key)?.many) continue;
    distinct.set(key, { kind: "has", from, to, attribute, ...(many && { many }) });
  }
  return [...distinct.values()];
}

/** The attribute that a class's own `__getattr__` forwards to, or else that target's text. */
function forwardedAttribute({ creation }: PyClass): string | null {
  if (!creation?.statement || !creation.scope.source.inProject) return null;
  const text = scanFile(creation.scope.source).bodies.get(creation.statement)?.forwardsTo;
  if (!text) return null;
  const [, written, quoted] = OWN_PART.exec(text) ?? [];
  return written ? mangle(creation.statement.name, written) : (quoted ?? text);
}

/** A subclass gets a relation of its own only if it supplies the part. */
function delegationOf(
  cls: PyClass,
  from: ClassId,
  parts: ReadonlyMap<PyClass, ShownPart[]>,
): Relation[] {
  const forwarder = findMember(cls.mro, "__getattr__")?.owner;
  const attribute = forwarder && forwardedAttribute(forwarder);
  if (!attribute) return [];
  const heldBy = (owner: PyClass): ShownPart[] =>
    parts.get(owner)?.filter((part) => part.attribute === attribute) ?? [];
  if (forwarder !== cls && heldBy(cls).length === 0) return [];
  const held = cls.mro.map(heldBy).find((found) => found.length > 0) ?? [];
  const [to = null, ...others] = new Set(held.map((part) => (part.many ? null : part.to)));
  return [{ kind: "delegates", from, to: others.length > 0 ? null : to, attribute }];
}

export function relationsOf(ids: Ids, partsIn: (cls: PyClass) => Part[]): Relation[] {
  const shown = (part: Part): ShownPart => ({ ...part, to: (part.to && ids.get(part.to)) ?? null });
  const parts = new Map<PyClass, ShownPart[]>();
  for (const cls of ids.keys()) if (isInProject(cls)) parts.set(cls, partsIn(cls).map(shown));
  return [...ids].flatMap(([cls, id]) => {
    const own = parts.get(cls);
    return own ? [...hasRelations(id, own), ...delegationOf(cls, id, parts)] : [];
  });
}
