import type { ClassInfo, ClassMap } from "../../model/classes";
import { distinctDoubts, type Doubt } from "../../model/doubts";
import { mangle } from "../../model/names";
import { callChain } from "../calls/chain";
import { isCode, nestedIn } from "../flat/flatClass";
import { Descendants, sourceClasses } from "../graph/descendants";
import { alterationsOf } from "../lookup/doubts";
import { findDefinition, lineage, ownAttribute, type Definition } from "../lookup/owners";

/** "sets" is for a value that is too long to tell whether it builds on the inherited one. */
export type Effect = "extends" | "replaces" | "sets" | "unknown";

export interface Override extends Definition {
  /** The owner, or the class that it is nested in for a dotted name. */
  subclass: ClassInfo;
  effect: Effect;
  /** It is seen to call an ancestor's definition. */
  callsParent: boolean;
  /** It does so on some paths only. */
  conditional: boolean;
  /** Each thing that could change this. */
  doubts: Doubt[];
}

export interface OverridesBelow {
  /** Nearest first. */
  overrides: Override[];
  subclassCount: number;
  /** Definitions in classes that are not below the base, which win in some that are. */
  mixins: Definition[];
  /** The subclasses that may be given the name by code that is not followed. */
  unsure: ClassInfo[];
}

/** Every subclass that defines a name. A private name is read as inside the base. */
export function overridesBelow(
  classes: ClassMap,
  base: ClassInfo,
  written: string,
): OverridesBelow {
  const [head = "", ...rest] = written.split(".");
  const name = mangle(base.name, head);
  const subclasses = [...new Descendants(classes, sourceClasses(classes)).tree(base.id).keys()]
    .flatMap((id) => classes.get(id) ?? [])
    .filter(({ id, mro }) => id !== base.id && mro?.includes(base.id));
  const overrides: Override[] = [];
  const mixins = new Map<ClassInfo, Definition>();
  const unsure: ClassInfo[] = [];
  for (const subclass of subclasses) {
    const own = ownDefinition(classes, subclass, [name, ...rest]);
    if (own) {
      overrides.push({ ...own, subclass, ...judge(classes, own) });
      continue;
    }
    const found = findDefinition(classes, subclass.mro ?? [], name);
    if (alterationsOf(subclass, name, found).length > 0) unsure.push(subclass);
    const isBeside =
      found && !found.owner.mro?.includes(base.id) && !base.mro?.includes(found.owner.id);
    if (isBeside && rest.length === 0) mixins.set(found.owner, found);
  }
  return { overrides, subclassCount: subclasses.length, mixins: [...mixins.values()], unsure };
}

function ownDefinition(
  classes: ClassMap,
  owner: ClassInfo,
  [name = "", ...rest]: readonly string[],
): Definition | null {
  const attribute = ownAttribute(owner, name);
  if (!attribute || !(attribute.stored || attribute.removedBy)) return null;
  if (rest.length === 0) return { owner, attribute };
  const inner = nestedIn(classes, { owner, attribute });
  return inner ? ownDefinition(classes, inner, rest) : null;
}

type Verdict = Pick<Override, "effect" | "callsParent" | "conditional" | "doubts">;

function judge(classes: ClassMap, own: Definition): Verdict {
  const { owner, attribute } = own;
  const chain = callChain(classes, owner.id, attribute.name);
  const existence: Doubt[] = attribute.uncertain
    ? [{ kind: "may-not-exist", subject: `${owner.label}.${attribute.name}` }]
    : [];
  if (!attribute.stored || (!isCode(own) && !attribute.method)) {
    const isOpaque = chain.doubts.some(({ kind }) => kind === "opaque-method");
    const effect = isOpaque ? "unknown" : valueEffect(classes, own);
    const doubts = isOpaque ? distinctDoubts([...existence, ...chain.doubts]) : existence;
    return { effect, callsParent: false, conditional: false, doubts };
  }
  const onward = [
    ...chain.entries.filter(
      (entry) => entry.owner !== owner && owner.mro?.includes(entry.owner.id),
    ),
    // `super()` counts even if what it finds is unknown, or comes only with a later subclass.
    ...(attribute.method?.calls ?? []).filter(
      ({ via, name }) => via === "super" && name === attribute.name,
    ),
  ];
  if (onward.length > 0) {
    const conditional = onward.every((step) => step.conditional);
    return { effect: "extends", callsParent: true, conditional, doubts: existence };
  }
  const doubts = distinctDoubts([...existence, ...chain.doubts]);
  const effect = chain.mayGoOn ? "unknown" : "replaces";
  return { effect, callsParent: false, conditional: false, doubts };
}

/** A value extends if it names the inherited one, and a nested class if it inherits from it. */
function valueEffect(classes: ClassMap, own: Definition): Effect {
  const { name, value = "" } = own.attribute;
  const ancestors = lineage(classes, own.owner).slice(1);
  const inner = nestedIn(classes, own);
  if (inner) {
    const inherited = ancestors.map((info) => ownAttribute(info, name)?.classId);
    if (inherited.some((id) => id && inner.mro?.includes(id))) return "extends";
    return inner.doubts.length > 0 ? "sets" : "replaces";
  }
  const dotted: string[] = value.match(/[\p{XIDC}.]+/gu) ?? [];
  const reads = dotted.filter((path) => `${path}.`.includes(`.${name}.`));
  const isInherited = (path: string): boolean =>
    ancestors.some(({ qualname }) => `.${path}.`.includes(`.${qualname}.${name}.`));
  if (reads.some(isInherited)) return "extends";
  return reads.length > 0 || value === "" || value.endsWith("…") ? "sets" : "replaces";
}

export function effectWords({ effect, conditional }: Override): string {
  if (effect === "unknown") return "may replace";
  return conditional ? "extends on some paths" : effect;
}
