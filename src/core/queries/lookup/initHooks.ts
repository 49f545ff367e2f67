import type { ClassInfo, ClassMap } from "../../model/classes";
import { findDefinition, type Definition } from "./owners";

const HOOKS = ["__attrs_pre_init__", "__post_init__", "__attrs_post_init__"];

/** The methods that a generated `__init__` calls. It knows only of those that its class had when it was made. */
export function initHooks(
  classes: ClassMap,
  info: ClassInfo,
  { owner, attribute }: Definition,
): Definition[] {
  if (!attribute.generatedBy || attribute.name !== "__init__") return [];
  return HOOKS.filter((name) => findDefinition(classes, owner.mro ?? [], name)).flatMap(
    (name) => findDefinition(classes, info.mro ?? [], name) ?? [],
  );
}
