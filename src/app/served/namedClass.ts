import { CLASS_PARAMETER } from "../../core/model/files";
import { restoreView } from "../view/saved";

/** An editor opens the app on a class. A reload then keeps whatever the user has gone on to. */
export function showNamedClass(): void {
  const classId = new URLSearchParams(location.hash.slice(1)).get(CLASS_PARAMETER);
  if (classId === null) return;
  history.replaceState(history.state, "", location.pathname + location.search);
  restoreView({ classId, scope: { focus: classId } });
}
