import { X } from "lucide-react";
import { useEffect, useRef, type ReactNode } from "react";
import { moveFocus } from "../controls/moveFocus";
import { goToFile } from "../selection/navigation";
import { closeTab, useWorkspace } from "../workspace/store";
import { EditedMark } from "./EditedMark";
import "./files.css";

/** The shortest ending of a path that no other tab's has. */
function labelOf(path: string, tabs: readonly string[]): string {
  const endings = path.split("/").map((_, index, parts) => parts.slice(index).join("/"));
  const isShared = (ending: string): boolean =>
    tabs.some((tab) => tab !== path && `/${tab}`.endsWith(`/${ending}`));
  return endings.findLast((ending) => !isShared(ending)) ?? path;
}

export function FileTabs(): ReactNode {
  const opened = useWorkspace((state) => state.tabs);
  const activePath = useWorkspace((state) => state.activePath);
  const tabs = opened.includes(activePath) ? opened : [...opened, activePath];
  const active = useRef<HTMLButtonElement>(null);
  useEffect(() => {
    // Scrolling needs a layout, which the next frame does anyway.
    const frame = requestAnimationFrame(() =>
      active.current?.scrollIntoView({ block: "nearest", inline: "nearest" }),
    );
    return () => cancelAnimationFrame(frame);
  }, [activePath]);
  return (
    <div
      className="file-tabs"
      role="tablist"
      aria-label="Open files"
      onKeyDown={(event) => moveFocus(event, "tab", "horizontal")}
    >
      {tabs.map((path) => (
        <button
          key={path}
          ref={path === activePath ? active : null}
          type="button"
          role="tab"
          aria-selected={path === activePath}
          aria-keyshortcuts="Delete"
          tabIndex={path === activePath ? 0 : -1}
          title={path}
          onClick={() => goToFile(path)}
          onKeyDown={({ key }) => key === "Delete" && closeTab(path)}
        >
          {labelOf(path, tabs)}
          <EditedMark path={path} />
          {tabs.length > 1 && (
            <X
              size={18}
              aria-hidden
              onClick={(event) => {
                event.stopPropagation();
                closeTab(path);
              }}
            />
          )}
        </button>
      ))}
    </div>
  );
}
