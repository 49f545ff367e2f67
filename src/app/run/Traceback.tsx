import type { ReactNode } from "react";
import { goTo } from "../selection/navigation";
import { useWorkspace } from "../workspace/store";

const FRAME = /^([ |]*File )("(.+)", line (\d+))(.*)$/;

/** Only frames in the workspace's files are links. */
export function Traceback({ text, linked }: { text: string; linked: boolean }): ReactNode {
  const files = useWorkspace((state) => state.files);
  const draw = (row: string): ReactNode => {
    const [, before, label, file = "", digits, after] = FRAME.exec(row) ?? [];
    if (!linked || !files.some(({ path }) => path === file)) return row;
    const line = Number(digits);
    return (
      <>
        {before}
        <button
          type="button"
          onClick={() => goTo({ file, line, column: 1, endLine: line, endColumn: 1 })}
        >
          {label}
        </button>
        {after}
      </>
    );
  };
  return (
    <pre className="output-traceback">
      {text
        .trimEnd()
        .split("\n")
        .map((row, index) => (
          <div key={index} data-marks={/^[ |]*[~^]+$/.test(row)}>
            {draw(row)}
          </div>
        ))}
    </pre>
  );
}
