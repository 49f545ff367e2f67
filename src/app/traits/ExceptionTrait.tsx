import type { ReactNode } from "react";
import { listed } from "../../core/model/listed";
import {
  catchesOf,
  exceptionTree,
  type Catch,
  type ExceptionBranch,
} from "../../core/queries/traits/exceptions";
import { useAnalysis } from "../analysis/store";
import { DoubtNote } from "../controls/DoubtNote";
import { goTo } from "../selection/navigation";
import type { ClassProps } from "./useTraits";

export function ExceptionTrait({ classes, info }: ClassProps): ReactNode {
  const tries = useAnalysis((state) => state.analysis?.facts.tries);
  const tree = exceptionTree(classes, info);
  const { catches, unresolved } = catchesOf(tries ?? [], info);
  return (
    <>
      <ul className="exception-tree" aria-label="Exception tree">
        {tree && <Branch {...tree} />}
      </ul>
      {catches.length === 0 && (
        <p className="quiet">No except clause here is known to catch {info.label}.</p>
      )}
      <ul aria-label="Except clauses">
        {catches.map((one, index) => (
          <Clause key={index} {...one} />
        ))}
      </ul>
      {unresolved > 0 && (
        <p className="trait-doubt">
          {unresolved === 1 ? "1 other clause names" : `${unresolved} other clauses name`} something
          unresolved, and may catch it.
        </p>
      )}
      <DoubtNote doubts={info.doubts} className="trait-doubt" />
    </>
  );
}

function Branch({ info, children, repeated }: ExceptionBranch): ReactNode {
  return (
    <li>
      {info.source ? <b>{info.label}</b> : info.label}
      {repeated && <span className="quiet"> (as above)</span>}
      {children.length > 0 && (
        <ul>
          {children.map((child) => (
            <Branch key={child.info.id} {...child} />
          ))}
        </ul>
      )}
    </li>
  );
}

function Clause({ clause: { place }, as, earlier, inner }: Catch): ReactNode {
  const hasSeveralFiles = useAnalysis(({ files }) => files.length > 1);
  const line = earlier?.clause.place.line;
  return (
    <li>
      <button type="button" className="drawer-link" onClick={() => goTo(place)}>
        {hasSeveralFiles ? `${place.file}:${place.line}` : `Line ${place.line}`}
      </button>{" "}
      {earlier?.certain ? (
        <span className="quiet">
          would catch it as <code>{as.name}</code>, but line {line} takes it first.
        </span>
      ) : (
        <>
          {inner.length > 0 ? "would catch" : "catches"} it as <code>{as.name}</code>
          {earlier && `, unless line ${line} takes it first`}
          {inner.length > 0 &&
            `, but what an inner try raises goes first to line ${listed(inner.map((one) => String(one.place.line)))}`}
          .
        </>
      )}
    </li>
  );
}
