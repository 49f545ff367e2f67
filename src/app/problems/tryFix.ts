import type { Fix } from "../../core/model/diagnostics";
import { analyzeEdited } from "../analysis/edited";
import { QUIET_MS } from "../analysis/loading";
import { useAnalysis } from "../analysis/store";
import { dismissMessage, showMessage, type Message } from "../shell/messages";
import { unforeseenFailure } from "./unforeseen";

let latest: AbortController | null = null;

/** Writes a fix once the edited code is seen to hold. Otherwise it says why not, and asks. */
export async function tryFix({ edits }: Fix, write: () => void): Promise<void> {
  latest?.abort();
  const controller = (latest = new AbortController());
  const before = useAnalysis.getState().original?.classes ?? new Map();
  const cancel = { label: "Cancel", perform: () => controller.abort() };
  const busy: Message = { tone: "busy", title: "Trying the fix…", action: cancel };
  const timer = setTimeout(() => showMessage(busy), QUIET_MS);
  const after = await analyzeEdited(edits, controller.signal).catch(() => null);
  clearTimeout(timer);
  dismissMessage(busy);
  if (controller.signal.aborted) return;
  const failing = after && unforeseenFailure(before, after.classes);
  if (after && !failing) return write();
  const warning: Message = {
    tone: "doubt",
    title: failing ? `That fix breaks ${failing.label}.` : "The fix could not be tried.",
    details: failing?.error ? [failing.error.message] : [],
    action: {
      label: "Apply anyway",
      perform: () => {
        dismissMessage(warning);
        write();
      },
    },
  };
  showMessage(warning);
}
