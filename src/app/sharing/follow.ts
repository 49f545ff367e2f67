import { practiceIn } from "../practice/address";
import { replaceWork } from "../saving/replacing";
import { readSession, wasReloaded } from "../saving/session";
import { dismissMessage, showMessage, type Message } from "../shell/messages";
import { currentEntry, isEntryOfShownCode } from "../view/back";
import { useWorkspace } from "../workspace/store";
import { digestOf } from "../workspace/work/digest";
import { openWork, type Work } from "../workspace/work/work";
import { decodeWork, linkIn, type Link } from "./link";

const ALTERNATIVE = "Ask for the link again, or for the file from History → Download.";

let refusal: Message | null = null;

/** Null if the link cannot be opened, which the user is told. */
async function workOf({ code }: Link): Promise<Work | null> {
  const result = await decodeWork(code);
  if (refusal) dismissMessage(refusal);
  if ("work" in result) return result.work;
  const details = [result.fault, ALTERNATIVE];
  refusal = { tone: "error", title: "This link cannot be opened.", details };
  showMessage(refusal);
  return null;
}

/** What the tab showed of this code before it was reloaded. */
function reloadedView(work: Work): Partial<Work> {
  const session = wasReloaded() ? readSession() : null;
  if (!session || !("copy" in session) || session.copy?.digest !== digestOf(work)) return {};
  return { view: session.view, activePath: session.activePath ?? work.activePath };
}

/** False if the link cannot be opened. */
export async function openLink(link: Link): Promise<boolean> {
  // Back and Forward return to a link as it was left.
  const entry = currentEntry();
  const work = await workOf(link);
  if (!work) return false;
  if (link.isEmbedded) openWork(work);
  else {
    const isFirst = useWorkspace.getState().generation === 0;
    const left = { ...(entry && { view: entry.view }), ...(isFirst && reloadedView(work)) };
    replaceWork(() => openWork({ ...work, ...left }));
    dropFragmentOnChange();
  }
  return true;
}

function dropFragment(): void {
  history.replaceState(history.state, "", location.href.replace(/#.*/, ""));
}

/** Once the code has changed, a reload must not put the link in its place again. */
function dropFragmentOnChange(): void {
  const { hash } = location;
  const stop = useWorkspace.subscribe((now, before) => {
    if (now.files === before.files && now.python === before.python) return;
    stop();
    if (location.hash === hash) dropFragment();
  });
}

/** A link that is pasted into the address bar of the open app does not load the page again. */
export function followLinks(isEmbedded: boolean): void {
  addEventListener("hashchange", () => {
    const link = linkIn(location.hash);
    if (practiceIn(location.hash) || (link?.isEmbedded ?? false) !== isEmbedded) location.reload();
    // Back within edited code must not bring back the link that the code came from.
    else if (link && isEntryOfShownCode()) dropFragment();
    else if (link) void openLink(link);
  });
}
