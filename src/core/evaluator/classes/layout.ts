import { mangle } from "../../model/names";
import { childExpressions } from "../../syntax/walk";
import { itemsOf } from "../heap/containers";
import { typeName } from "../heap/hierarchy";
import { valueOf } from "../heap/paths";
import {
  textOf,
  UNKNOWN,
  type Binding,
  type Failure,
  type PyClass,
  type Site,
  type Value,
} from "../heap/values";
import { typeError } from "./failures";

const IDENTIFIER = /^[\p{XID_Start}_]\p{XID_Continue}*$/u;

function extendsLayout(layout: PyClass | null, other: PyClass | null): boolean {
  return other === null || (layout?.mro.includes(other) ?? false);
}

/** The base whose instance layout the new class extends, as CPython's `best_base` finds it. */
export function bestBase(bases: readonly PyClass[]): PyClass | Failure | undefined {
  let best: PyClass | undefined;
  for (const base of bases) {
    if (base.facts?.final) {
      return typeError(
        "final-base",
        `type '${typeName(base)}' is not an acceptable base type`,
        base,
      );
    }
    if (!best) best = base;
    else if (extendsLayout(best.layout, base.layout)) continue;
    else if (extendsLayout(base.layout, best.layout)) best = base;
    else {
      const message = "multiple bases have instance lay-out conflict";
      return typeError("layout-conflict", message, best, base);
    }
  }
  return best;
}

function slotSite({ site }: Binding, name: string): Pick<Binding, "site"> {
  if (!site?.value) return {};
  const written = [site.value, ...childExpressions(site.value)].find(
    (node) => node.kind === "constant" && node.value === name,
  );
  const made: Site = { source: site.source, range: written ?? site.range, writtenName: name };
  return { site: made };
}

function badSlot(slot: Value, best: PyClass, seen: Set<string>): string | null {
  const name = textOf(slot);
  if (name === null) {
    const isNumber = slot.kind === "literal" && typeof slot.value === "number";
    return isNumber ? "__slots__ items must be strings, not 'int'" : null;
  }
  if (!IDENTIFIER.test(name)) return "__slots__ must be identifiers";
  const isInherited = name === "__dict__" ? best.hasDict : best.hasWeakref;
  const isTaken =
    (name === "__dict__" || name === "__weakref__") && (isInherited || seen.has(name));
  seen.add(name);
  return isTaken ? `${name} slot disallowed: we already got one` : null;
}

/** Sets the class's layout and adds its slots as members. */
export function layOut(cls: PyClass, best: PyClass): Failure | null {
  const declared = cls.members.get("__slots__");
  cls.layout = best.layout;
  cls.variableSize = best.variableSize;
  cls.hasDict = !declared || cls.bases.some((base) => base.hasDict);
  cls.hasWeakref = (!declared && !best.variableSize) || cls.bases.some((base) => base.hasWeakref);
  if (!declared || declared.maybe) return null;

  const value = valueOf(declared);
  const slots = textOf(value) === null ? itemsOf(value) : [value];
  if (value.kind === "literal" && typeof value.value === "number") {
    return typeError("invalid-slots", "'int' object is not iterable");
  }
  if (slots?.length && best.variableSize) {
    const message = `nonempty __slots__ not supported for subtype of '${typeName(best)}'`;
    return typeError("invalid-slots", message, best);
  }
  const names = new Set<string>();
  for (const slot of slots ?? []) {
    const problem = badSlot(slot, best, names);
    if (problem) return typeError("invalid-slots", problem);
  }
  if (names.delete("__dict__")) cls.hasDict = true;
  if (names.delete("__weakref__")) cls.hasWeakref = true;
  for (const written of names) {
    const name = mangle(cls.name, written);
    const clash = cls.members.get(name);
    if (clash && !clash.maybe) {
      const message = `'${name}' in __slots__ conflicts with class variable`;
      return { kind: "invalid-slots", error: { type: "ValueError", message }, culprits: [] };
    }
    const generated = { by: "__slots__", kind: "slot" } as const;
    cls.members.set(name, { value: UNKNOWN, generated, ...slotSite(declared, written) });
    cls.layout = cls;
  }
  return null;
}
