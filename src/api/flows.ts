import type { ClassInfo, ClassMap } from "../core/model/classes";
import { InputError } from "../core/model/errors";
import { mangle } from "../core/model/names";
import { tellApartFor } from "../core/queries/find/namesakes";
import { flowOf } from "../core/queries/flow/flow";
import type { Flow } from "../core/queries/flow/types";
import { sourceClasses } from "../core/queries/graph/descendants";
import { findDefinition } from "../core/queries/lookup/owners";
import type { Excerpt } from "./questions";

export function flowFor(classes: ClassMap, info: ClassInfo, name: string): Flow {
  const flow = flowOf(tellApartFor(classes, info)[0], info.id, name);
  if (flow) return flow;
  const cause = info.error
    ? "Python cannot create it"
    : `it has no method or property named ${name}`;
  throw new InputError(`${info.name} has no flow to show: ${cause}.`);
}

/** That of the chosen class, or else one for each source class that has the method. */
export function flowsIn({ analysis: { classes }, chosen }: Excerpt, name: string): Flow[] {
  if (chosen) return [flowFor(classes, chosen, name)];
  return sourceClasses(classes)
    .filter((info) => findDefinition(classes, info.mro ?? [], mangle(info.name, name)))
    .flatMap((info) => flowOf(tellApartFor(classes, info)[0], info.id, name) ?? []);
}
