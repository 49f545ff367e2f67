import type { ReactNode } from "react";
import { classOf, isCertain, type ClassInfo, type ClassMap } from "../../core/model/classes";
import { useAnalysis } from "../analysis/store";
import { Notice } from "../controls/Notice";
import { useRunVerdicts } from "../run/verdicts";

/** What the source alone said, where the run found otherwise. */
function expectation(classes: ClassMap, expected: ClassInfo, real: ClassInfo): string {
  const nameOf = (id: string): string => classOf(classes, id).label;
  if (!expected.mro) return "From the source alone, the statement seemed to fail.";
  const opening = `From the source alone, ${isCertain(expected) ? "its" : "the best guess at its"}`;
  if (expected.mro.join() !== real.mro?.join()) {
    return `${opening} order was ${expected.mro.map(nameOf).join(", ")}.`;
  }
  return expected.metaclass === real.metaclass
    ? `${opening} bases were ${expected.bases.map(nameOf).join(", ")}.`
    : `${opening} metaclass was ${nameOf(expected.metaclass)}.`;
}

/** What the last run says of the class. */
export function RunFact({ info }: { info: ClassInfo }): ReactNode {
  const { verdicts, stale } = useRunVerdicts();
  const analysed = useAnalysis((state) => state.original?.classes);
  const verdict = verdicts.get(info.id);
  const expected = analysed?.get(info.id);
  if (!verdict) return null;
  if (stale) return <p className="class-fact">The code has changed since CPython ran it.</p>;
  if (verdict === "confirmed") return <Notice tone="fine" title="Confirmed by CPython." />;
  if (!analysed || !expected) {
    return (
      <Notice tone="fine" title={`${info.label} was seen only at run time.`}>
        Line {info.source?.span.line} made it.
      </Notice>
    );
  }
  return (
    <Notice tone="doubt" title="CPython differs, and its answer is shown.">
      {expectation(analysed, expected, info)}
    </Notice>
  );
}
