import type { Analysis } from "../../core/model/analysis";
import type { ClassMap } from "../../core/model/classes";
import { tellApart } from "../../core/queries/find/namesakes";
import { reconcileSelection, useNavigation } from "../selection/navigation";
import { settleView } from "../view/saved";
import type { Workspace } from "../workspace/store";
import { addsUnknownClass, isInUnfinishedHeader, withNewNames } from "./halfTyped";
import { keysAfter, renamesBetween } from "./renames";
import { changesOrder, withSketch } from "./sketch";
import { useAnalysis } from "./store";

/** Long enough to look up how a name is spelt. */
export const REST_MS = 2500;

type Analysed = Pick<Workspace, "files" | "python" | "generation">;

function show(analysis: Analysis, { files, python, generation }: Analysed): void {
  const shown = useAnalysis.getState();
  const before = generation === shown.generation ? (shown.original?.classes ?? null) : null;
  const renames = renamesBetween(before ?? new Map(), analysis.classes);
  useAnalysis.setState({
    original: analysis,
    analysis,
    keys: keysAfter(shown.keys, analysis.classes, renames),
    files,
    python,
    generation,
    failure: null,
  });
  reconcileSelection(analysis, before, renames);
  settleView();
}

/** Shows each analysis. That of half-typed code waits until the cursor leaves or the typing rests. */
export class Publisher {
  private stopWaiting: (() => void) | null = null;

  publish(result: Analysis, analysed: Analysed, isTyped: boolean): void {
    this.forget();
    const analysis = { ...result, classes: tellApart(result.classes) };
    const { original, generation } = useAnalysis.getState();
    const { cursor } = useNavigation.getState();
    const isEdit = original && generation === analysed.generation;
    if (!isTyped || !isEdit || !cursor) return show(analysis, analysed);
    const isUnfinished = isInUnfinishedHeader(analysed.files, cursor);
    if (!isUnfinished && !addsUnknownClass(original.classes, analysis.classes)) {
      return show(analysis, analysed);
    }
    // A base that is renamed leaves its subclasses with an unknown one, but its own card can follow.
    if (!isUnfinished) useAnalysis.setState({ analysis: withNewNames(original, analysis.classes) });

    const release = (): void => {
      this.forget();
      show(analysis, analysed);
    };
    let timer = setTimeout(release, REST_MS);
    const unsubscribe = useNavigation.subscribe(({ cursor: now }) => {
      if (now?.file === cursor.file && now.line === cursor.line) return;
      // The click or the key that took the cursor away has its effect first.
      clearTimeout(timer);
      timer = setTimeout(release);
    });
    this.stopWaiting = () => {
      clearTimeout(timer);
      unsubscribe();
    };
  }

  /** Shows what a key has done to its own class, until the analysis of the whole comes. */
  sketch(classes: ClassMap, { files, generation }: Analysed): "enough" | "lacking" {
    const { original, keys, generation: shownGeneration } = useAnalysis.getState();
    const { cursor } = useNavigation.getState();
    if (!original || !cursor || generation !== shownGeneration) return "lacking";
    if (isInUnfinishedHeader(files, cursor)) return "enough";
    const isHalfTyped = addsUnknownClass(original.classes, classes);
    const analysis = isHalfTyped
      ? withNewNames(original, classes)
      : withSketch(original, classes, cursor.file);
    useAnalysis.setState({ analysis, keys: keysAfter(keys, analysis.classes, new Map()) });
    return !isHalfTyped && changesOrder(original.classes, classes) ? "lacking" : "enough";
  }

  /** Drops the analysis that waits, as a later one is on its way. */
  forget(): void {
    this.stopWaiting?.();
    this.stopWaiting = null;
  }
}
