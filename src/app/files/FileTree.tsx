import { ChevronDown, ChevronRight, ChevronUp, FileCode } from "lucide-react";
import { useCallback, useMemo, useState, type KeyboardEvent, type ReactNode } from "react";
import { useShallow } from "zustand/react/shallow";
import { IconButton } from "../controls/Button";
import { VirtualList } from "../controls/lists/VirtualList";
import { indexAfterKey } from "../controls/moveFocus";
import { Pane } from "../controls/Pane";
import { goToFile } from "../selection/navigation";
import { useWorkspace } from "../workspace/store";
import { EditedMark } from "./EditedMark";
import { treeRows, type TreeRow } from "./treeRows";
import "./files.css";

const INDENT = 14;
const ROW_HEIGHT = 24;

export default function FileTree(): ReactNode {
  const count = useWorkspace(({ files }) => files.length);
  const [folded, setFolded] = useState(false);
  const fold = (
    <IconButton
      icon={folded ? ChevronDown : ChevronUp}
      label={folded ? "Unfold the files" : "Fold the files"}
      onClick={() => setFolded(!folded)}
    />
  );
  return (
    <Pane name="Files" className="files" heading={`${count} files`} tools={fold}>
      {!folded && <Tree />}
    </Pane>
  );
}

function Tree(): ReactNode {
  const paths = useWorkspace(useShallow(({ files }) => files.map(({ path }) => path)));
  const activePath = useWorkspace((state) => state.activePath);
  const [folders, setFolders] = useState({ activePath: "", open: new Set<string>() });
  // The row that the keyboard has gone to.
  const [reached, setReached] = useState<string | null>(null);
  if (folders.activePath !== activePath) {
    setReached(null);
    const around = [...activePath.matchAll(/\//g)].map(({ index }) =>
      activePath.slice(0, index + 1),
    );
    setFolders({ activePath, open: new Set([...folders.open, ...around]) });
  }
  const rows = useMemo(
    () => treeRows(paths, (folder) => folders.open.has(folder)),
    [paths, folders],
  );
  const tabStop = Math.max(
    0,
    rows.findIndex(({ path }) => path === (reached ?? activePath)),
  );
  const focusIfReached = useCallback((button: HTMLButtonElement | null) => button?.focus(), []);

  const toggle = ({ path }: TreeRow): void => {
    const open = new Set(folders.open);
    if (!open.delete(path)) open.add(path);
    setFolders({ activePath, open });
    setReached(path);
  };
  const onKeyDown = (event: KeyboardEvent, row: TreeRow, index: number): void => {
    if (row.open !== null && event.key === (row.open ? "ArrowLeft" : "ArrowRight")) toggle(row);
    const next = indexAfterKey(event.key, "vertical", index, rows.length);
    if (next === undefined) return;
    event.preventDefault();
    setReached(rows.at(next)?.path ?? null);
  };
  return (
    <VirtualList
      role="tree"
      aria-label="Files"
      items={rows}
      rowHeight={ROW_HEIGHT}
      current={tabStop}
    >
      {(row, index) => {
        const { path, label, level, open } = row;
        const Chevron = open ? ChevronDown : ChevronRight;
        const Icon = open === null ? FileCode : Chevron;
        return (
          <button
            key={path}
            ref={path === reached ? focusIfReached : null}
            type="button"
            role="treeitem"
            aria-level={level}
            aria-expanded={open ?? undefined}
            aria-selected={path === activePath}
            tabIndex={index === tabStop ? 0 : -1}
            title={path}
            style={{ paddingLeft: level * INDENT }}
            onClick={() => (open === null ? goToFile(path) : toggle(row))}
            onKeyDown={(event) => onKeyDown(event, row, index)}
          >
            <Icon size={14} aria-hidden />
            <span>{label}</span>
            {!open && <EditedMark path={path} />}
          </button>
        );
      }}
    </VirtualList>
  );
}
