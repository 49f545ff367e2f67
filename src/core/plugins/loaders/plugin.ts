import { importNamed } from "../../evaluator/builtins/importing";
import type { Native } from "../../evaluator/builtins/native";
import { readAttribute } from "../../evaluator/evaluate/attributes";
import type { Plugin } from "../../evaluator/extension/plugin";
import { itemsOf } from "../../evaluator/heap/containers";
import { textOf, tuple, type Scope, type Value } from "../../evaluator/heap/values";
import type { Machine } from "../../evaluator/machine";
import type { Loaders } from "../../model/loaders";

const GAP = /\{(\d+)\}/g;

function load(
  vm: Machine,
  templates: readonly string[],
  given: readonly Value[],
  scope: Scope,
): Value | undefined {
  const texts = given.map(textOf);
  const gaps = templates.flatMap((template) =>
    [...template.matchAll(GAP)].map(([, index]) => Number(index)),
  );
  const unknown = gaps.find((index) => typeof texts[index] !== "string");
  if (unknown !== undefined) {
    // A list of names gives a class for each.
    const items = itemsOf(given[unknown]);
    const loaded = items?.map((item) =>
      textOf(item) === null ? undefined : load(vm, templates, given.with(unknown, item), scope),
    );
    return loaded?.every((value) => value !== undefined) ? tuple(loaded) : undefined;
  }
  const targets = templates.map((template) =>
    template.replace(GAP, (_, index: string) => texts[Number(index)] ?? ""),
  );
  for (const [position, target] of targets.entries()) {
    const [path = "", name] = target.split(":");
    const isLast = position === targets.length - 1;
    if (!isLast && !vm.modules.exists(path, scope)) continue;
    const module = importNamed(vm, [path], scope);
    if (!name) return module;
    if (isLast || readAttribute(vm, module, name)) return vm.attribute(module, name);
  }
  return undefined;
}

/** Reads a project's own loading functions as the imports that its settings say they are. */
export function loadersPlugin(loaders: Loaders): Plugin {
  const native =
    (templates: readonly string[]): Native =>
    (vm, { positional, keywords, call }) =>
      // A keyword may choose another package, so such a call is followed as it is written.
      call && keywords.size === 0 ? load(vm, templates, positional, call.scope) : undefined;
  const entries = Object.entries(loaders).map(([name, templates]) => [name, native(templates)]);
  return { appliesToSource: true, functions: Object.fromEntries(entries) };
}
