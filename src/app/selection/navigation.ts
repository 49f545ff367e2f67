import { create } from "zustand";
import type { Analysis } from "../../core/model/analysis";
import type { ClassInfo, ClassMap } from "../../core/model/classes";
import type { Place } from "../../core/model/source";
import {
  attributeAt,
  classAt,
  findDeclaration,
  mostInstructiveClass,
  placeOf,
  type Point,
} from "../../core/queries/find/focus";
import { losesClass, type Renames } from "../analysis/renames";
import { useAnalysis } from "../analysis/store";
import { followRenames, select } from "../view/actions";
import { onSelection, useView, type SelectionOrigin } from "../view/store";
import { showFile, useWorkspace } from "../workspace/store";

interface NavigationState {
  /** The editor's cursor, for as long as it leads the selection. */
  cursor: Point | null;
  /** The place that the editor is asked to show. */
  target: (Place & { moveCursor: boolean; focus?: true }) | null;
}

export const useNavigation = create<NavigationState>(() => ({ cursor: null, target: null }));

export function goTo(place: Place, moveCursor = true): void {
  showFile(place.file);
  useNavigation.setState({ cursor: null, target: { ...place, moveCursor } });
}

export function focusEditor(file: string): void {
  const start = { file, line: 1, column: 1, endLine: 1, endColumn: 1 };
  useNavigation.setState({ cursor: null, target: { ...start, moveCursor: true, focus: true } });
}

/** The user chose a file, so the other panes turn to one of its classes. */
export function goToFile(path: string): void {
  showFile(path);
  useNavigation.setState({ cursor: null, target: null });
  const classes = useAnalysis.getState().analysis?.classes;
  const { classId } = useView.getState();
  if (!classes || (classId !== null && classes.get(classId)?.source?.file === path)) return;
  const own = [...classes.values()].filter(({ source }) => source?.file === path);
  const info = mostInstructiveClass(classes, own);
  if (info) select(info.id, null, "editor");
}

/** The user moved the cursor. After typing, the selection waits for the new text's analysis. */
export function followCursor(cursor: Point, cause: "moved" | "typed"): void {
  useNavigation.setState({ cursor, target: null });
  const { analysis } = useAnalysis.getState();
  if (analysis && cause === "moved") selectAt(analysis.classes, cursor);
}

/** Gives a new analysis a selection that it contains. `before` is null if the code was replaced. */
export function reconcileSelection(
  { classes, diagnostics }: Analysis,
  before: ClassMap | null,
  renames: Renames,
): void {
  if (renames.size > 0) followRenames(renames);
  const { cursor } = useNavigation.getState();
  const { classId, attribute, origin } = useView.getState();
  const kept = !before || classId === null ? undefined : classes.get(classId);
  // Where a deletion leaves the cursor says nothing about the user's interest.
  const isBystander = kept && before && losesClass(before, classes, renames);
  if (cursor && !isBystander && selectAt(classes, cursor)) return;
  if (kept) {
    if (attribute && !findDeclaration(classes, kept, attribute))
      select(kept.id, null, cursor ? "editor" : origin);
    return;
  }
  // A half-typed class statement will soon be back, so no other class takes its place.
  const halfTyped = diagnostics.some(
    ({ code, file, line, endLine }) =>
      code === "syntax" && file === cursor?.file && line <= cursor.line && cursor.line <= endLine,
  );
  select(halfTyped ? null : (mostInstructiveClass(classes)?.id ?? null), null, "app");
}

function selectAt(classes: ClassMap, cursor: Point): boolean {
  const info = classAt(classes, cursor);
  if (!info) return false;
  const name = attributeAt(info, cursor)?.name ?? null;
  const { classId, attribute } = useView.getState();
  if (classId !== info.id || attribute !== name) select(info.id, name, "editor");
  return true;
}

function selectedPlace(classes: ClassMap, info: ClassInfo, name: string | null): Place | null {
  const found = name === null ? null : findDeclaration(classes, info, name);
  return found ? placeOf(found.owner, found.attribute) : placeOf(info);
}

/** The app's own choice must not scroll the editor away from someone who is typing. */
function leadsEditor(origin: SelectionOrigin): boolean {
  return origin === "app" ? useNavigation.getState().cursor === null : origin !== "editor";
}

export function leadEditor(): void {
  onSelection(({ classId, attribute, origin }) => {
    if (!leadsEditor(origin)) return;
    const classes = useAnalysis.getState().analysis?.classes;
    const info = classId === null ? undefined : classes?.get(classId);
    const place = classes && info && selectedPlace(classes, info, attribute);
    if (place) goTo(place, origin !== "app");
    else useNavigation.setState({ cursor: null, target: null });
  });

  useWorkspace.subscribe((now, before) => {
    if (now.generation !== before.generation)
      useNavigation.setState({ cursor: null, target: null });
  });
}
