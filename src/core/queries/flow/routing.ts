import type { ClassInfo, ClassMap } from "../../model/classes";
import { lineage } from "../lookup/owners";

const VIEW_SET = "rest_framework.viewsets.ViewSetMixin";
const ACTIONS = new Map([
  ["get", ["list", "retrieve"]],
  ["post", ["create"]],
  ["put", ["update"]],
  ["patch", ["partial_update"]],
  ["delete", ["destroy"]],
]);

/** The methods that REST framework's routers bind to a view set's instance under a verb's name. */
export function routedNames(classes: ClassMap, info: ClassInfo, verb: string): string[] {
  const standard = ACTIONS.get(verb);
  if (!standard || !info.mro?.includes(VIEW_SET)) return [];
  const extra = lineage(classes, info)
    .flatMap(({ attributes }) => attributes)
    .filter(({ decorators }) =>
      decorators?.some((text) => /^(\w+\.)*action\(|\.mapping\./.test(text)),
    );
  return [...standard, ...extra.map(({ name }) => name)];
}
