import type { ReactNode } from "react";
import { isCertain, type ClassInfo, type ClassMap } from "../../core/model/classes";
import { findDeclaration } from "../../core/queries/find/focus";
import { findDefinition } from "../../core/queries/lookup/owners";
import { underC3 } from "../../core/queries/orders/classic";

interface Props {
  classes: ClassMap;
  info: ClassInfo;
  name: string;
}

/** Where the search for the chosen attribute stops, unless the verdict already says so. */
export function SearchResult({ classes, info, name }: Props): ReactNode {
  const sentence = describeSearch({ classes, info, name });
  return (
    sentence && (
      <p className="finding">
        <code>{name}</code>: {sentence}
        {!isCertain(info) && ", as far as is known"}.
      </p>
    )
  );
}

function describeSearch({ classes, info, name }: Props): ReactNode {
  const found = info.mro && findDeclaration(classes, info, name);
  if (!found) return null;
  const owner = <b>{found.owner.name}</b>;
  if (found.attribute.kind === "instance")
    return <>no class holds it; {owner} sets it on each instance</>;
  if (!found.attribute.stored) return <>no class holds it; {owner} only declares it</>;
  const depthFirst = findDefinition(classes, info.depthFirst, name);
  if (!depthFirst) return <>Python finds it in {owner}, which depth-first leaves out</>;
  const { mro } = underC3(classes, info);
  if (!mro) return <>Python 2 finds it in {owner}</>;
  return depthFirst.owner === findDefinition(classes, mro, name)?.owner ? (
    <>both searches end at {owner}</>
  ) : null;
}
