import type { ReactNode } from "react";
import type { ClassMap } from "../../core/model/classes";
import { headlineOf } from "../../core/queries/lookup/headline";
import type { LookupTrace } from "../../core/queries/lookup/trace";
import { DoubtNote } from "../controls/DoubtNote";
import { Notice } from "../controls/Notice";
import { PlaceLink } from "./DefinitionSource";

/** What comes back, and where it is written. */
export function Answer({ classes, trace }: { classes: ClassMap; trace: LookupTrace }): ReactNode {
  const { result, doubts } = trace;
  const headline = headlineOf(classes, trace);
  const sure = result.kind === "error" ? "error" : "fine";
  return (
    <div className="lookup-answer" role="status" aria-label="What comes back">
      <Notice tone={doubts.length > 0 ? "doubt" : sure} title={headline ?? result.text}>
        {result.definition && <PlaceLink definition={result.definition} />}
        {headline && <p className="quiet">{result.text}</p>}
        {result.otherwise && (
          <p>
            {result.otherwise.when}: {result.otherwise.text}
          </p>
        )}
        <DoubtNote doubts={doubts} />
      </Notice>
    </div>
  );
}
