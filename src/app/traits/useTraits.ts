import { useMemo } from "react";
import type { ClassInfo, ClassMap } from "../../core/model/classes";
import { declaredTraits } from "../../core/queries/protocols/declared";
import { specialTraits, type Trait } from "../../core/queries/protocols/special";
import { abstractness, type Abstractness } from "../../core/queries/traits/abstractMethods";
import { useAnalysis } from "../analysis/store";

export interface ClassProps {
  classes: ClassMap;
  info: ClassInfo;
}

export function useTraits({ classes, info }: ClassProps): {
  traits: Trait[];
  abstract: Abstractness | null;
} {
  const python = useAnalysis((state) => state.python);
  return useMemo(
    () => ({
      traits: [...specialTraits(classes, info, python), ...declaredTraits(classes, info)],
      abstract: abstractness(classes, info),
    }),
    [classes, info, python],
  );
}

const PREFIXES = { has: "", near: "almost ", off: "not " };

export function traitLabel({ name, status }: Trait): string {
  return PREFIXES[status] + name;
}

export function abstractLabel(info: ClassInfo, { instantiable, methods }: Abstractness): string {
  if (info.protocol) return "protocol";
  if (methods.every(({ state }) => state === "implemented")) return "concrete";
  return instantiable ? "abstract, not enforced" : "abstract";
}
