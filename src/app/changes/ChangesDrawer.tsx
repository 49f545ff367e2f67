import { ArrowLeftRight, X } from "lucide-react";
import { useRef, type ReactNode } from "react";
import { Button, IconButton } from "../controls/Button";
import { useEscape } from "../keyboard/useEscape";
import { showDrawer } from "../view/actions";
import { compareWith, useWorkspace, type OtherCode } from "../workspace/store";
import { Changes } from "./Changes";
import { OtherCodeChooser } from "./OtherCodeChooser";
import "../shell/drawer/Drawer.css";
import "./ChangesDrawer.css";

function titleOf(other: OtherCode | null): string {
  if (!other) return "Compare this code with";
  return other.isLater ? `From this code to ${other.title}` : `From ${other.title} to this code`;
}

export default function ChangesDrawer(): ReactNode {
  const other = useWorkspace((state) => state.otherCode);
  const section = useRef<HTMLElement>(null);
  useEscape(() => showDrawer(null), null, section);
  return (
    <section className="pane drawer changes" aria-label="Comparison" ref={section}>
      <div className="pane-header">
        <h2>{titleOf(other)}</h2>
        {other && (
          <>
            <IconButton
              icon={ArrowLeftRight}
              label="Swap before and after"
              onClick={() => compareWith({ ...other, isLater: !other.isLater })}
            />
            <Button onClick={() => compareWith(null)}>Other code…</Button>
          </>
        )}
        <IconButton icon={X} label="Close the drawer" onClick={() => showDrawer(null)} />
      </div>
      <div className="drawer-scroll changes-body">
        {other ? <Changes other={other} /> : <OtherCodeChooser />}
      </div>
    </section>
  );
}
