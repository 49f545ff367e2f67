import { showMessage } from "../shell/messages";
import { useWorkspace } from "../workspace/store";
import { openWork } from "../workspace/work/work";
import { decodeWork, linkIn, type Link } from "./link";

const ALTERNATIVE = "Ask for the link again, or for the file from History → Download.";

/** False if the link cannot be opened, which the user is told. */
export async function openLink({ code, isEmbedded }: Link): Promise<boolean> {
  const result = await decodeWork(code);
  if ("fault" in result) {
    const details = [result.fault, ALTERNATIVE];
    showMessage({ tone: "error", title: "This link cannot be opened.", details });
    return false;
  }
  const { work } = result;
  if (isEmbedded) {
    openWork({ ...work, view: { ...work.view, drawer: undefined } });
    return true;
  }
  openWork(work);
  dropFragmentOnChange();
  return true;
}

/** Once the code has changed, a reload must not put the link in its place again. */
function dropFragmentOnChange(): void {
  const { hash } = location;
  const stop = useWorkspace.subscribe((now, before) => {
    if (now.files === before.files && now.python === before.python) return;
    stop();
    if (location.hash === hash) history.replaceState(null, "", location.href.replace(/#.*/, ""));
  });
}

/** A link that is pasted into the address bar of the open app does not load the page again. */
export function followLinks(isEmbedded: boolean): void {
  addEventListener("hashchange", () => {
    const link = linkIn(location.hash);
    if ((link?.isEmbedded ?? false) !== isEmbedded) location.reload();
    else if (link) void openLink(link);
  });
}
