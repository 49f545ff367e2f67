import { X } from "lucide-react";
import { Fragment, type ReactNode } from "react";
import { IconButton } from "../controls/Button";
import { Dialog } from "../controls/Dialog";
import { COMMAND_KEY } from "./useShortcut";
import "./ShortcutList.css";

const TITLE = "Keyboard shortcuts";
const GROUPS: Record<string, [keys: string[], effect: string][]> = {
  Anywhere: [
    [[`${COMMAND_KEY} K`], "Find a class or an attribute"],
    [["F6", "Shift F6"], "Go to the next or the previous pane"],
    [["Esc"], "Close a menu or an explanation"],
    [["?"], "Show this list"],
  ],
  "In the graph": [
    [["↑", "↓"], "Select a base or a subclass"],
    [["←", "→"], "Select the class to the left or the right"],
    [["F"], "Focus on the selected class and its relatives"],
    [["Shift ←↑↓→"], "Pan"],
    [["+", "−", "0"], "Zoom in, zoom out, fit"],
  ],
  "In the editor": [
    [["F12"], "Go to the definition that runs"],
    [[`${COMMAND_KEY} .`], "Offer a fix for the problem at the cursor"],
    [[`${COMMAND_KEY} Z`], "Undo, also a repair or a fix"],
  ],
};

export default function ShortcutList({ onClose }: { onClose: () => void }): ReactNode {
  return (
    <Dialog name={TITLE} onClose={onClose}>
      <div className="shortcuts">
        <h2>{TITLE}</h2>
        <IconButton
          icon={X}
          label="Close"
          onClick={({ currentTarget }) => currentTarget.closest("dialog")?.close()}
        />
        {Object.entries(GROUPS).map(([group, shortcuts]) => (
          <section key={group}>
            <h3>{group}</h3>
            <dl>
              {shortcuts.map(([keys, effect]) => (
                <Fragment key={effect}>
                  <dt>
                    {keys.map((key) => (
                      <kbd key={key}>{key}</kbd>
                    ))}
                  </dt>
                  <dd>{effect}</dd>
                </Fragment>
              ))}
            </dl>
          </section>
        ))}
      </div>
    </Dialog>
  );
}
