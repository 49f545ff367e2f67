import type { ClassInfo } from "../../model/classes";
import type { Diagnostic } from "../../model/diagnostics";
import { firstHeirOf } from "../../queries/bases/heirs";
import { placeIn } from "../../queries/find/focus";
import { ownChainedNames, type ChainContext } from "./context";

export function superOfRuntimeClass(context: ChainContext, info: ClassInfo): Diagnostic[] {
  if (ownChainedNames(info).length === 0) return [];
  const suspects = info.attributes.filter(({ method }) =>
    method?.calls.some(({ from }) => from === "runtime"),
  );
  return suspects.flatMap((attribute) =>
    (attribute.method?.calls ?? []).flatMap(({ from, superSpan, name }): Diagnostic[] => {
      const place = from === "runtime" && superSpan && placeIn(info, superSpan);
      if (!place) return [];
      const heir = firstHeirOf(context.classes, info);
      const self = attribute.method?.parameters?.[0]?.name ?? "self";
      // The long form means the same in Python 2 and 3.
      const text = `super(${info.qualname.replace(/.*<locals>\./, "")}, ${self})`;
      const effect =
        name === attribute.name ? "calls itself without end" : `does not skip ${info.label}`;
      return [
        {
          code: "super-of-runtime-class",
          severity: "warning",
          message: `For an instance of ${heir?.label ?? "a subclass"}, ${info.label}.${attribute.name} ${effect}: super() is given the instance's class, not ${info.label}.`,
          classId: info.id,
          attribute: attribute.name,
          related: heir ? [{ id: heir.id, label: "goes wrong" }] : [],
          fixes: [{ title: `Use ${text}`, edits: [{ ...place, text }] }],
          ...place,
        },
      ];
    }),
  );
}
