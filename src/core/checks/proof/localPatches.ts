import type { ClassInfo, ClassMap } from "../../model/classes";
import type { Place } from "../../model/source";
import { lineage } from "../../queries/lookup/owners";
import type { Expression, Statement } from "../../syntax/tree";
import { assignedTargets } from "../../syntax/walk";
import type { Sources } from "../sourceLines";
import { expressionsOf, lastName, partsOf, statementsIn, surroundingsOf } from "../surroundings";

const PATCHING = /patch|setattr|delattr|^update_abstractmethods$/i;

/** The names that a call is given, as they stand or in a dotted string. */
function namesGiven(node: Expression): string[] {
  if (node.kind !== "call") return [];
  return node.args.flatMap(({ value }) =>
    value.kind === "constant" ? String(value.value).split(".") : lastName(value),
  );
}

function namesPatchedBy(node: Statement): string[] {
  const isPatch = (one: Expression): boolean =>
    one.kind === "call" && partsOf(one.callee).some((part) => PATCHING.test(lastName(part)));
  return [
    ...expressionsOf(node).filter(isPatch).flatMap(namesGiven),
    ...assignedTargets(node).flatMap((one) =>
      one.kind === "attribute" ? lastName(one.object) : [],
    ),
  ];
}

function namesInDoubt(node: Statement, offset: number): string[] {
  if (node.kind === "with") return node.items.flatMap(({ value }) => namesGiven(value));
  if (node.kind !== "def" && node.kind !== "class") return [];
  const earlier = statementsIn(node.kind === "def" ? node.body : []).filter(
    ({ end }) => end <= offset,
  );
  return [...node.decorators.flatMap(namesGiven), ...earlier.flatMap(namesPatchedBy)];
}

/**
 * Whether the class may be another while a place runs. Function bodies are not evaluated, so this
 * goes by the text: a decorator or a `with` is given the class, or the function has written to it.
 */
export function mayBePatchedAt(
  classes: ClassMap,
  sources: Sources,
  info: ClassInfo,
  place: Place,
): boolean {
  const { offset, statements } = surroundingsOf(sources, place);
  const names = new Set(statements.flatMap((node) => namesInDoubt(node, offset)));
  return lineage(classes, info).some(
    ({ name, module }) => module !== "builtins" && names.has(name),
  );
}
