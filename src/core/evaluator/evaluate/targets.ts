import type { Expression, Range } from "../../syntax/tree";
import { itemsOf, partialSequence, sequence } from "../heap/containers";
import { derivedFrom } from "../heap/provenance";
import { bind, runtimeName } from "../heap/scopes";
import type { Scope, Site, Value } from "../heap/values";
import { raiseInObjects, type Machine } from "../machine";
import { iterate } from "./iteration";
import { storeAttribute } from "./stores";
import { storeItem } from "./subscripts";

export type Cause = Pick<Site, "statement" | "value" | "assumptions">;

/** The end of a target, which moves with it. */
class LastName implements Range {
  constructor(
    private readonly target: Expression,
    private readonly length: number,
  ) {}

  get start(): number {
    return this.target.end - this.length;
  }

  get end(): number {
    return this.target.end;
  }
}

export function siteOf(scope: Scope, target: Expression, name: string, cause: Cause): Site {
  const range = new LastName(target, name.length);
  return { source: scope.source, range, writtenName: name, ...cause };
}

function unpack(vm: Machine, targets: readonly Expression[], value: Value): Value[] {
  const items = itemsOf(
    value.kind === "class" ? value : partialSequence(vm, "list", iterate(vm, value)),
  );
  const star = targets.findIndex(({ kind }) => kind === "unary");
  if (!items) return [];
  const fits = star < 0 ? items.length === targets.length : items.length >= targets.length - 1;
  if (!fits) raiseInObjects(vm, "ValueError");
  if (!fits || star < 0) return fits ? items : [];
  const end = items.length - (targets.length - star - 1);
  const rest = sequence(vm, "list", items.slice(star, end));
  return [...items.slice(0, star), rest, ...items.slice(end)];
}

/** Assigns to a target, or deletes it if there is no value. */
export function assign(
  vm: Machine,
  scope: Scope,
  target: Expression,
  value: Value | undefined,
  cause: Cause = {},
): void {
  switch (target.kind) {
    case "name":
    case "attribute": {
      const binding = value && { value, site: siteOf(scope, target, target.name, cause) };
      if (target.kind === "name") return bind(vm, scope, target.name, binding);
      const object = vm.evaluate(target.object, scope);
      return storeAttribute(vm, object, runtimeName(scope, target.name), binding);
    }
    case "subscript": {
      const object = vm.evaluate(target.object, scope);
      return storeItem(vm, object, vm.evaluate(target.index, scope), value && { value });
    }
    case "unary":
      return assign(vm, scope, target.operand, value);
    case "tuple":
    case "list": {
      const values = value ? unpack(vm, target.items, value) : [];
      const written = cause.value?.kind === "tuple" ? cause.value.items : [];
      for (const [index, item] of target.items.entries()) {
        const part = written.length === target.items.length && written[index];
        assign(
          vm,
          scope,
          item,
          value && (values[index] ?? derivedFrom([value])),
          part ? { value: part } : {},
        );
      }
      return;
    }
    default:
      return;
  }
}
