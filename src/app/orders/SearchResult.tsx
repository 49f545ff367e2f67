import type { ReactNode } from "react";
import type { ClassInfo, ClassMap } from "../../core/model/classes";
import { listed } from "../../core/model/listed";
import { findDeclaration } from "../../core/queries/find/focus";
import { ownerDoubts } from "../../core/queries/lookup/doubts";
import { findDefinition, unknownBefore } from "../../core/queries/lookup/owners";
import { InstanceSetters } from "../../core/queries/lookup/setters";
import { underC3 } from "../../core/queries/orders/classic";

interface Props {
  classes: ClassMap;
  info: ClassInfo;
  name: string;
}

/** Where the search for the chosen attribute stops, unless the verdict already says so. */
export function SearchResult({ classes, info, name }: Props): ReactNode {
  const unknown = unknownBefore(classes, info.mro ?? [], name).map(({ label }) => label);
  const sentence =
    unknown.length > 0 ? (
      <>
        <b>{listed(unknown)}</b> {unknown.length > 1 ? "are" : "is"} unknown, and may win
      </>
    ) : (
      describeSearch({ classes, info, name })
    );
  const isHedged = unknown.length === 0 && ownerDoubts(classes, info, name).length > 0;
  return (
    sentence && (
      <p className="finding">
        <code>{name}</code>: {sentence}
        {isHedged && ", as far as is known"}.
      </p>
    )
  );
}

function describeSearch({ classes, info, name }: Props): ReactNode {
  const found = info.mro && findDeclaration(classes, info, name);
  if (!found) return null;
  const owner = <b>{found.owner.label}</b>;
  if (found.attribute.kind === "instance") {
    const setters = new InstanceSetters(classes, info);
    return setters.isNeverSet(name) ? (
      <>
        no class holds it, and <b>{setters.of(name)?.by}</b> does not run
      </>
    ) : (
      <>no class holds it; {owner} sets it on the instance</>
    );
  }
  if (!found.attribute.stored) return <>no class holds it; {owner} only declares it</>;
  const depthFirst = findDefinition(classes, info.depthFirst, name);
  if (!depthFirst) return <>Python finds it in {owner}, which depth-first leaves out</>;
  const { mro } = underC3(classes, info);
  if (!mro) return <>Python 2 finds it in {owner}</>;
  return depthFirst.owner === findDefinition(classes, mro, name)?.owner ? (
    <>both searches end at {owner}</>
  ) : null;
}
