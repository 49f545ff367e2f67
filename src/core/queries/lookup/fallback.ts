import type { ClassInfo, ClassMap } from "../../model/classes";
import type { Fallback, Forward, NameTest } from "../../model/fallback";
import type { ObjectState } from "../../model/objects";
import { findDefinition } from "./owners";
import type { LookupOptions } from "./types";

/** Null where it cannot be told. */
type Has = (forward: Forward) => boolean | null;

export function forwardedName({ prefix, suffix }: Forward, name: string): string {
  return prefix + name + suffix;
}

function passes(test: NameTest, name: string, has: Has): boolean | null {
  switch (test.kind) {
    case "is":
      return test.texts.includes(name);
    case "startswith":
      return test.texts.some((text) => name.startsWith(text));
    case "endswith":
      return test.texts.some((text) => name.endsWith(text));
    case "has":
      return has(test.forward);
    case "not": {
      const inner = passes(test.test, name, has);
      return inner === null ? null : !inner;
    }
    case "and":
    case "or": {
      const decisive = test.kind === "or";
      let result: boolean | null = !decisive;
      for (const one of test.tests) {
        const truth = passes(one, name, has);
        if (truth === decisive) return decisive;
        if (truth === null) result = null;
      }
      return result;
    }
    case "unknown":
      return null;
  }
}

/** What a `__getattr__` does with one name. */
export function decide(
  fallback: Fallback,
  name: string,
  has: Has,
): Exclude<Fallback, { kind: "if" }> {
  if (fallback.kind !== "if") return fallback;
  const truth = passes(fallback.test, name, has);
  if (truth === null) return { kind: "other" };
  return decide(truth ? fallback.ifTrue : fallback.ifFalse, name, has);
}

export interface Part {
  info: ClassInfo;
  object: ObjectState | undefined;
}

/** The class of what an instance holds under a name, where that is known. */
export function partOf(
  classes: ClassMap,
  info: ClassInfo,
  attribute: string,
  { object: whole, objects, relations = [] }: LookupOptions,
): Part | null {
  const own = whole?.attributes.find(({ name }) => name === attribute);
  if (own?.uncertain) return null;
  const held = own?.object;
  const object = objects?.find(({ id }) => id === held);
  const edges = (info.mro ?? [])
    .map((id) => relations.filter((one) => one.from === id && one.attribute === attribute))
    .find((found) => found.length > 0);
  const [only = null, ...others] = new Set(edges?.map(({ to, many }) => (many ? null : to)));
  const part = classes.get(object?.classId ?? (others.length > 0 ? null : only) ?? "");
  return part?.mro ? { info: part, object } : null;
}

function forwards(fallback: Fallback): boolean {
  return fallback.kind === "if"
    ? forwards(fallback.ifTrue) || forwards(fallback.ifFalse)
    : fallback.kind === "forward";
}

/** Whether the class's `__getattr__` could get the name, and pass it on. */
export function mayForward(classes: ClassMap, { mro }: ClassInfo, name: string): boolean {
  const found = findDefinition(classes, mro ?? [], name);
  if (found && !found.attribute.descriptor) return false;
  const fallback = findDefinition(classes, mro ?? [], "__getattr__")?.attribute.method?.fallback;
  return fallback !== undefined && forwards(fallback);
}
