import type { Expression, SourceUnit } from "../../syntax/tree";
import { dict, exactEntries } from "../heap/containers";
import { setField } from "../heap/journal";
import { innerScope } from "../heap/scopes";
import {
  INERT_TEXT,
  literal,
  type Binding,
  type Dict,
  type PyClass,
  type PyFunction,
  type Scope,
  type Value,
} from "../heap/values";
import { parametersOf } from "../importing/reliance";
import type { Machine } from "../machine";
import { unlessUnderWay } from "./reentry";

/** Whether the module keeps its annotations as texts. */
export function postponesAnnotations({ module }: Scope): boolean {
  return module.names.has("annotations");
}

/** Python writes the text anew from the tree, so only the plainest is sure to be as it was written. */
function asText({ parsed }: SourceUnit, { start, end }: Expression): Value {
  const text = parsed.text.slice(start, end);
  if (/^([\w.[\]]|, (?!\])| \| )+$/.test(text)) return literal(text);
  return {
    ...INERT_TEXT,
    affixes: { prefix: /^[a-z_][\w.]*\[/i.exec(text)?.[0] ?? "", suffix: "" },
  };
}

function evaluateAll(
  vm: Machine,
  nodes: readonly (readonly [string, Expression])[],
  scope: Scope,
  isResolved: boolean,
): Dict {
  const { raised } = vm.state;
  const keepsText = !isResolved && postponesAnnotations(scope);
  const entries = nodes.map(([name, node]): [string, Binding] => [
    name,
    { value: keepsText ? asText(scope.source, node) : vm.evaluate(node, scope) },
  ]);
  vm.state.raised = raised;
  return dict(vm, entries);
}

function workOut(vm: Machine, holder: PyClass | PyFunction, isResolved: boolean): Dict {
  if (holder.kind === "function") {
    const { node, scope } = holder;
    const nodes = parametersOf(node).flatMap(({ name, annotation }) =>
      annotation ? [[name, annotation] as const] : [],
    );
    const returns = node.kind === "def" && node.returns ? [["return", node.returns] as const] : [];
    return evaluateAll(vm, [...nodes, ...returns], scope, isResolved);
  }
  const { creation, annotations, members, facts } = holder;
  if (!creation?.statement)
    return dict(vm, [], facts !== undefined && holder.module === "builtins");
  const scope = { ...innerScope(vm, creation.scope, "class"), names: members };
  const nodes = [...annotations].map(([name, { node }]) => [name, node] as const);
  return evaluateAll(vm, nodes, scope, isResolved);
}

/** `__annotations__`. With `isResolved`, those that the module postpones are evaluated too. */
export function annotationsOf(vm: Machine, holder: PyClass | PyFunction, isResolved = false): Dict {
  return unlessUnderWay(holder, () => workOut(vm, holder, isResolved)) ?? dict(vm, [], false);
}

/** A class gives the same dict each time, so a change to that dict lasts. */
export function keptAnnotations(vm: Machine, cls: PyClass): Dict {
  if (cls.annotationsRead) return cls.annotationsRead.dict;
  const made = annotationsOf(vm, cls);
  const first = new Map(made.entries);
  const mayHaveRaised = [...first.values()].some(
    ({ value }) => value.kind === "unknown" && value.error,
  );
  if (!cls.creation?.statement || !made.complete || mayHaveRaised) return made;
  // It outlives the path on which it is first read.
  made.entries.birth = cls.members.birth;
  setField(cls.members.owner, cls, "annotationsRead", { dict: made, first });
  return made;
}

/** The class's `__annotations__`, if they may no longer be as its body wrote them. */
export function changedAnnotations({ members, annotationsRead }: PyClass): Value | undefined {
  const assigned = members.get("__annotations__");
  if (assigned || !annotationsRead) return assigned?.value;
  const entries = exactEntries(annotationsRead.dict);
  const { first } = annotationsRead;
  const isSame =
    entries?.size === first.size &&
    [...first].every(([name, binding]) => entries.get(name) === binding);
  return isSame ? undefined : annotationsRead.dict;
}
