import { errorMessage } from "../../core/model/errors";
import {
  cannotRead,
  describeNote,
  type Paste,
  type ProjectFile,
  type ReadFailure,
  type Repair,
} from "../../core/model/files";
import type { Repaired } from "../../sources/repaired";
import { showMessage, type Message } from "../shell/messages";
import { askWorker } from "../workspace/askWorker";
import { useWorkspace } from "../workspace/store";
import type { RepairRequest } from "./repair.worker";

export async function repairInWorker(paste: Paste): Promise<Repaired> {
  const request: RepairRequest = { paste, python: useWorkspace.getState().python };
  try {
    const worker = new Worker(new URL("./repair.worker.ts", import.meta.url), { type: "module" });
    return await askWorker<Repaired>(worker, request, "repairs pastes");
  } catch (error) {
    showMessage({
      tone: "doubt",
      title: "The paste was not checked.",
      details: [errorMessage(error)],
    });
    return { text: paste.text };
  }
}

export function refusedPasteMessage(reason: ReadFailure): Message {
  return { tone: "error", title: cannotRead("the paste", reason).message };
}

export function repairedPasteMessage(repair: Repair, undo: () => void): Message {
  return {
    tone: hasGuessed(repair) ? "doubt" : "fine",
    title: hasGuessed(repair) ? "Repaired the paste, with a guess." : "Repaired the paste.",
    details: repair.notes.map(describeNote),
    action: { label: "Undo", perform: undo },
  };
}

export function hasGuessed(repair: Repair | undefined): boolean {
  return repair?.notes.some(({ guessed }) => guessed) ?? false;
}

/** One line for each file that was repaired. */
export function repairDetails(files: readonly ProjectFile[]): string[] {
  return files.flatMap(({ path, repair }) => {
    const notes = repair?.notes.map(describeNote).join(" ");
    return notes ? [files.length > 1 ? `${path}: ${notes}` : notes] : [];
  });
}

export function announceRepairs(files: readonly ProjectFile[]): void {
  const details = repairDetails(files);
  if (details.length === 0) return;
  const tone = files.some(({ repair }) => hasGuessed(repair)) ? "doubt" : "fine";
  showMessage({ tone, title: "Repaired for this view. Nothing on disk is changed.", details });
}
