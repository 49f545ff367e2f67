import type { ReactNode } from "react";
import {
  classOf,
  isCertain,
  locationOf,
  TYPE_ID,
  type ClassInfo,
  type ClassMap,
} from "../../core/model/classes";
import { listed } from "../../core/model/listed";
import { packsOf } from "../../core/queries/graph/packs";
import { lineage } from "../../core/queries/lookup/owners";
import { underC3 } from "../../core/queries/orders/classic";
import { useAnalysis } from "../analysis/store";
import { select } from "../view/actions";

interface Props {
  classes: ClassMap;
  info: ClassInfo;
}

/** What sets the class apart, if anything: its library, its metaclass, its style in Python 2. */
export function ClassFacts({ classes, info }: Props): ReactNode {
  const python = useAnalysis((state) => state.python);
  if (info.origin === "unknown" || !info.mro) return null;
  const hasMetaclass = info.metaclass !== TYPE_ID && !info.classic;
  const packs = info.origin === "source" ? packsOf(lineage(classes, info)) : [];
  return (
    <>
      {info.origin === "library" && (
        <p className="class-fact">
          A library class, from <code>{locationOf(info) ?? info.module}</code>
          {info.pack && `, as in ${info.pack}`}.
        </p>
      )}
      {packs.length > 0 && (
        <p className="class-fact">Its library bases are as in {listed(packs)}.</p>
      )}
      {python === 2 && <StyleFact classes={classes} info={info} />}
      {hasMetaclass && (
        <p className="class-fact">
          Its metaclass is{" "}
          <button type="button" onClick={() => select(info.metaclass, null, "panel")}>
            {classOf(classes, info.metaclass).label}
          </button>
          {!isCertain(info) && ", as far as is known"}.
        </p>
      )}
    </>
  );
}

function StyleFact({ classes, info }: Props): ReactNode {
  const subject = `${info.label} ${isCertain(info) ? "is" : "seems to be"}`;
  if (!info.classic) {
    return (
      <p className="class-fact">
        {subject} a <b>new-style</b> class, so Python 2 uses C3 here.
      </p>
    );
  }
  return (
    <p className="class-fact">
      {subject} a <b>classic</b> class, so Python 2 uses depth-first here.
      {!underC3(classes, info).mro && " C3 has no order for it, so Python 3 would not create it."}
    </p>
  );
}
