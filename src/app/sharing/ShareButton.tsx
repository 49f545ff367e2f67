import { Link2 } from "lucide-react";
import { lazy, Suspense, useRef, useState, type ReactNode } from "react";
import { errorMessage } from "../../core/model/errors";
import { Button } from "../controls/Button";
import { downloadWorkspace } from "../saving/downloadWorkspace";
import { showMessage } from "../shell/messages";
import { currentWork } from "../workspace/work/work";
import { copyLink } from "./copyLink";
import { encodeWork } from "./link";

const SharePanel = lazy(() => import("./SharePanel"));

interface Shared {
  code: string;
  copying: Promise<boolean>;
  at: number;
}

function refuse(error: unknown): void {
  showMessage({
    tone: "error",
    title: "This workspace is too large for a link.",
    details: [errorMessage(error), "Download it, and send the file instead."],
    action: { label: "Download", perform: downloadWorkspace },
  });
}

export function ShareButton(): ReactNode {
  const [shared, setShared] = useState<Shared | null>(null);
  const trigger = useRef<HTMLButtonElement>(null);
  const share = (): void => {
    const encoding = encodeWork(currentWork());
    const copying = copyLink(encoding, false);
    encoding.then((code) => setShared({ code, copying, at: Date.now() }), refuse);
  };
  return (
    <div
      className="menu"
      onKeyDown={(event) => {
        if (event.key !== "Escape" || !shared) return;
        event.preventDefault();
        setShared(null);
        trigger.current?.focus();
      }}
      onBlur={({ currentTarget, relatedTarget }) => {
        // The user may be in another window, fetching the public address.
        if (document.hasFocus() && !currentTarget.contains(relatedTarget)) setShared(null);
      }}
    >
      <Button ref={trigger} title="Copy a link to this code and view" onClick={share}>
        <Link2 size={14} aria-hidden />
        Share
      </Button>
      <Suspense>
        {shared && <SharePanel key={shared.at} code={shared.code} copying={shared.copying} />}
      </Suspense>
    </div>
  );
}
