import type { Analysis } from "../../core/model/analysis";
import type { ClassMap } from "../../core/model/classes";
import { LAYERS } from "../../core/model/view";
import type { Question, Reveal } from "../../core/queries/practice/types";
import { overlayClasses, useAnalysis } from "../analysis/store";
import { useObjects } from "../objects/store";
import {
  chooseLayer,
  select,
  selectObject,
  showFound,
  showMergeStep,
  showOrder,
  showTopic,
} from "../view/actions";
import { useView } from "../view/store";
import { useWorkspace } from "../workspace/store";
import { openWork } from "../workspace/work/work";

const PATH = "main.py";
const NO_LAYERS = Object.fromEntries(LAYERS.map((layer) => [layer, false]));

export interface StagedQuestion {
  reveal: (reveal: Reveal) => void;
  close: () => void;
}

function withoutVerdicts(classes: ClassMap): ClassMap {
  return new Map([...classes].map(([id, info]) => [id, { ...info, error: null, doubts: [] }]));
}

function showWhy({ classId, name }: Question, reveal: Reveal): void {
  select(classId, reveal.view === "trace" ? reveal.attribute : null, "panel");
  if (reveal.view === "merge") {
    showTopic("merge");
    showMergeStep(reveal.step);
  } else if (reveal.view === "objects") {
    const object = useObjects
      .getState()
      .fromSource.find((other) => [other.name, ...other.aliases].includes(name ?? ""));
    chooseLayer("objects", true);
    showOrder("c3");
    selectObject(object?.id ?? null);
  }
}

/**
 * Opens the question's code with its answers hidden. Orders and traces are those of the selected
 * class, so none stays selected. `onAnalysed` gets the analysis, or why there is none.
 */
export function stageQuestion(
  question: Question,
  onAnalysed: (analysis: Analysis | string) => void,
): StagedQuestion {
  const files = [{ path: PATH, text: question.code }];
  openWork({ files, dependencies: [], python: 3, activePath: PATH, view: { layers: NO_LAYERS } });
  const { generation } = useWorkspace.getState();
  let unhidden: Analysis | null = null;
  const stops = [
    useView.subscribe(() => useView.getState().classId !== null && select(null, null, "app")),
    useAnalysis.subscribe(() => {
      const { original, analysis, failure, generation: analysed } = useAnalysis.getState();
      if (failure !== null && analysed !== generation) onAnalysed(failure);
      if (unhidden || analysed !== generation || !original || !analysis) return;
      unhidden = analysis;
      overlayClasses(withoutVerdicts(analysis.classes));
      // Among many classes, the graph keeps to this one's family. The view settles first.
      if (original.classes.has(question.classId))
        queueMicrotask(() => showFound(question.classId, null));
      onAnalysed(original);
    }),
  ];
  const close = (): void => stops.forEach((stop) => stop());
  return {
    close,
    reveal: (reveal) => {
      close();
      overlayClasses(unhidden?.classes ?? null);
      showWhy(question, reveal);
    },
  };
}
