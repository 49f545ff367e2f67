import { useMemo, type ReactNode } from "react";
import type { ClassInfo, ClassMap, ClassSource } from "../../../core/model/classes";
import type { TextEdit } from "../../../core/model/diagnostics";
import { outcomeOf } from "../../../core/queries/trial/outcome";
import { TrialError } from "../../../core/queries/trial/statement";
import { changesBases, positionsIn, trialOf, type Trial } from "../../../core/queries/trial/trial";
import { trialEdit } from "../../../core/queries/trial/trialEdit";
import { useEdited } from "../../analysis/edited";
import { useAnalysis } from "../../analysis/store";
import { CauseList } from "../../changes/CauseList";
import { Button } from "../../controls/Button";
import { Notice } from "../../controls/Notice";
import { analysedText, applyFix } from "../../problems/fixes";
import { setTrial } from "../../view/actions";
import { useView } from "../../view/store";
import { Caveats } from "../explanations/Caveats";
import { BaseSorter } from "./BaseSorter";
import { MethodChanges } from "./MethodChanges";
import { TrialAdders } from "./TrialAdders";
import { TrialOrder } from "./TrialOrder";
import "./WhatIf.css";

interface Props {
  classes: ClassMap;
  info: ClassInfo;
}

const MOST_CAUSES = 4;

/** Works on the code as it was analysed, whatever a run or the statement slider shows. */
export default function WhatIf({ classes, info: { id } }: Props): ReactNode {
  const original = useAnalysis((state) => state.original?.classes);
  const info = original?.get(id);
  const file = info?.source && analysedText(info.source.file);
  if (!original || !info?.source || file === undefined) {
    return <Caveats caveats={["This statement cannot be edited from here."]} />;
  }
  return (
    <TrialView
      key={id}
      drawn={classes}
      classes={original}
      info={info}
      source={info.source}
      file={file}
    />
  );
}

function change({ bases, ...edits }: Trial): void {
  setTrial(bases, edits);
}

function written(
  file: string,
  source: ClassSource,
  trial: Trial,
): [TextEdit | null, string | null] {
  try {
    return [trialEdit(file, source, trial), null];
  } catch (error) {
    if (error instanceof TrialError) return [null, error.message];
    throw error;
  }
}

interface TrialProps extends Props {
  drawn: ClassMap;
  source: ClassSource;
  file: string;
}

function TrialView({ drawn, classes, info, source, file }: TrialProps): ReactNode {
  const tried = useView((state) => state.trialBases);
  const edits = useView((state) => state.trialEdits);
  const trial = useMemo(
    () =>
      trialOf(
        source.writtenBases.map(({ text }) => text),
        tried,
        edits,
      ),
    [source, tried, edits],
  );
  const [edit, refusal] = useMemo(() => written(file, source, trial), [file, source, trial]);
  const { result, isCurrent } = useEdited(edit);
  const analysed = result && "after" in result ? result : null;
  const outcome = useMemo(
    () => analysed && outcomeOf(analysed.before, analysed.after, info.id),
    [analysed, info.id],
  );
  const isBusy = edit !== null && !isCurrent;
  const isSound = outcome?.objections.length === 0;
  const labels = trial.bases.toSorted();
  const apply = (): void => {
    if (edit) applyFix({ title: "What if", edits: [edit] });
    setTrial(null, null);
  };
  return (
    <>
      {labels.length > 0 && (
        <BaseSorter
          labels={labels}
          order={positionsIn(labels, trial.bases)}
          onChange={(order) => change({ ...trial, bases: order.flatMap((at) => labels[at] ?? []) })}
        />
      )}
      {trial.methods.length > 0 && (
        <MethodChanges
          methods={trial.methods}
          onChange={(methods) => change({ ...trial, methods })}
        />
      )}
      <TrialAdders {...{ classes, info, source, file, trial }} onChange={change} />
      <div className="verdict trial-result" aria-live="polite" aria-busy={isBusy}>
        {refusal && <Notice tone="doubt" title={refusal} />}
        {result && "failure" in result && (
          <Notice tone="error" title="The edited code could not be analysed.">
            {result.failure}
          </Notice>
        )}
        {outcome?.objections.map(({ title, detail }) => (
          <Notice key={title} tone="error" title={title}>
            {detail && <pre>{detail}</pre>}
          </Notice>
        ))}
        {!edit && info.error && (
          <Notice tone="error" title={`Python rejects ${info.label} as it is.`} />
        )}
        {outcome && outcome.causes.length > 0 && (
          <CauseList causes={outcome.causes} most={MOST_CAUSES} />
        )}
        {isSound && outcome.causes.length === 0 && (
          <p className="quiet">
            No known attribute changes its owner, its value or its super() chain.
          </p>
        )}
        <TrialOrder
          drawn={drawn}
          info={info}
          classes={analysed?.after.classes ?? classes}
          mro={outcome ? (outcome.info?.mro ?? null) : info.mro}
        />
        {outcome && trial.methods.length > 0 && (
          <p className="quiet">Calls of a changed method are left as they are written.</p>
        )}
        {(outcome?.info ?? info).doubts.length > 0 && (
          <Caveats caveats={["This holds only as far as the classes are known."]} />
        )}
      </div>
      <div className="trial-actions">
        <Button disabled={isBusy || !isSound} onClick={apply}>
          {isBusy ? "Analysing…" : "Apply to the code"}
        </Button>
        {(changesBases(trial) || trial.methods.length > 0) && (
          <button type="button" className="link" onClick={() => setTrial(null, null)}>
            Start again
          </button>
        )}
      </div>
    </>
  );
}
