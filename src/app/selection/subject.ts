import type { ClassId } from "../../core/model/classes";
import { useAnalysis } from "../analysis/store";
import { onSelection } from "../view/store";

let subject: ClassId | null = null;

/**
 * The class that `self` stands for in the editor. It is the selected class, except that it stays
 * when the cursor moves into one of its bases: that code still runs on the subclass's instances.
 */
export function subjectId(): ClassId | null {
  return subject;
}

export function followSubject(): void {
  onSelection(({ classId, origin }) => {
    const info =
      subject === null ? undefined : useAnalysis.getState().analysis?.classes.get(subject);
    const staysInFamily = origin === "editor" && classId !== null && info?.mro?.includes(classId);
    if (!staysInFamily) subject = classId;
  });
}
