import { findMember, isInProject } from "../../evaluator/heap/hierarchy";
import type { PyClass } from "../../evaluator/heap/values";
import type { ClassId } from "../../model/classes";
import type { Relation } from "../../model/facts";
import { mangle } from "../../model/names";
import { scanFile } from "../../summaries/scan";
import type { SourceUnit } from "../../syntax/tree";
import type { Resolver } from "./resolver";

type Ids = ReadonlyMap<PyClass, ClassId>;

/** `to` is null for a value that is not known to be of a source class. */
type Part = Pick<Relation, "attribute" | "to"> & { many: boolean };

/** `self.inner`, `self.__dict__["inner"]` or `object.__getattribute__(self, "inner")`. */
const OWN_PART =
  /^\w+\.([\p{ID_Continue}]+)$|(?:__dict__\[|__getattribute__\((?:\w+, )?)["'](\w+)["'][\])]$/u;

function partsOf(cls: PyClass, resolver: Resolver, ids: Ids): Part[] {
  const { statement, scope } = cls.creation ?? {};
  const types = statement && scope && scanFile(scope.source).parts.get(statement);
  return (types || []).map(({ attribute, node, position, many, isClassLevel }) => {
    const value = node && resolver.value(node, position);
    if (value?.kind !== "class" || !isInProject(value)) {
      return { attribute, to: null, many };
    }
    // Reading a descriptor gives something else, so it is no part.
    const isDescriptor = isClassLevel && !many && findMember(value.mro, "__get__");
    return { attribute, to: isDescriptor ? null : (ids.get(value) ?? null), many };
  });
}

function hasRelations(from: ClassId, parts: readonly Part[]): Relation[] {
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
  parts: ReadonlyMap<PyClass, Part[]>,
): Relation[] {
  const forwarder = findMember(cls.mro, "__getattr__")?.owner;
  const attribute = forwarder && forwardedAttribute(forwarder);
  if (!attribute) return [];
  const heldBy = (owner: PyClass): Part[] =>
    parts.get(owner)?.filter((part) => part.attribute === attribute) ?? [];
  if (forwarder !== cls && heldBy(cls).length === 0) return [];
  const held = cls.mro.map(heldBy).find((found) => found.length > 0) ?? [];
  const [to = null, ...others] = new Set(held.map((part) => (part.many ? null : part.to)));
  return [{ kind: "delegates", from, to: others.length > 0 ? null : to, attribute }];
}

export function relationsOf(ids: Ids, resolvers: ReadonlyMap<SourceUnit, Resolver>): Relation[] {
  const parts = new Map<PyClass, Part[]>();
  for (const cls of ids.keys()) {
    const resolver = cls.creation && resolvers.get(cls.creation.scope.source);
    if (resolver) parts.set(cls, partsOf(cls, resolver, ids));
  }
  return [...ids].flatMap(([cls, id]) => {
    const own = parts.get(cls);
    return own ? [...hasRelations(id, own), ...delegationOf(cls, id, parts)] : [];
  });
}
