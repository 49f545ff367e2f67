import { ChevronDown, ChevronRight, ChevronUp, FileCode } from "lucide-react";
import { useEffect, useRef, useState, type KeyboardEvent, type ReactNode } from "react";
import { useShallow } from "zustand/react/shallow";
import { goToFile } from "../../state/navigation";
import { useWorkspace } from "../../state/workspace";
import { IconButton } from "../controls/Button";
import { moveFocus } from "../controls/moveFocus";
import { Pane } from "../controls/Pane";
import { treeRows, type TreeRow } from "./treeRows";
import "./files.css";

const INDENT = 14;

export function FileTree(): ReactNode {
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
  if (folders.activePath !== activePath) {
    const around = [...activePath.matchAll(/\//g)].map(({ index }) =>
      activePath.slice(0, index + 1),
    );
    setFolders({ activePath, open: new Set([...folders.open, ...around]) });
  }
  const rows = treeRows(paths, (folder) => folders.open.has(folder));
  const tabStop = rows.find(({ path }) => path === activePath) ?? rows[0];

  const active = useRef<HTMLButtonElement>(null);
  useEffect(() => {
    active.current?.scrollIntoView({ block: "nearest" });
  }, [activePath]);

  const toggle = ({ path }: TreeRow): void => {
    const open = new Set(folders.open);
    if (!open.delete(path)) open.add(path);
    setFolders({ activePath, open });
  };
  const onKeyDown = ({ key }: KeyboardEvent, row: TreeRow): void => {
    if (row.open !== null && key === (row.open ? "ArrowLeft" : "ArrowRight")) toggle(row);
  };
  return (
    <div
      role="tree"
      aria-label="Files"
      onKeyDown={(event) => moveFocus(event, "treeitem", "vertical")}
    >
      {rows.map((row) => {
        const { path, label, level, open } = row;
        const Chevron = open ? ChevronDown : ChevronRight;
        const Icon = open === null ? FileCode : Chevron;
        return (
          <button
            key={path}
            ref={path === activePath ? active : null}
            type="button"
            role="treeitem"
            aria-level={level}
            aria-expanded={open ?? undefined}
            aria-selected={path === activePath}
            tabIndex={row === tabStop ? 0 : -1}
            title={path}
            style={{ paddingLeft: level * INDENT }}
            onClick={() => (open === null ? goToFile(path) : toggle(row))}
            onKeyDown={(event) => onKeyDown(event, row)}
          >
            <Icon size={14} aria-hidden />
            <span>{label}</span>
          </button>
        );
      })}
    </div>
  );
}
