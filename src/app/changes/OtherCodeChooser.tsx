import { FileArchive, Folder } from "lucide-react";
import { useRef, useState, type ChangeEvent, type ReactNode } from "react";
import { errorMessage } from "../../core/model/errors";
import { pathsAsImported } from "../../sources/packageName";
import { Button } from "../controls/Button";
import { FOLDER_CHOOSER } from "../files/opening/gather";
import { readChosen } from "../files/opening/open";
import { earlierWork, loadRecord, reportUnreadable } from "../saving/history";
import type { WorkRecord } from "../saving/records";
import { rowOf } from "../saving/rows";
import { showMessage } from "../shell/messages";
import { compareWith, useWorkspace } from "../workspace/store";

async function compareWithRecord(record: WorkRecord): Promise<void> {
  const { files, dependencies, python } = (await loadRecord(record)).work;
  compareWith({ title: record.title, request: { files, dependencies, python }, unread: [] });
}

async function compareWithFiles(chosen: readonly File[]): Promise<void> {
  const { files: read, problems } = await readChosen(chosen, new AbortController().signal);
  if (read.length === 0) {
    throw new Error(
      problems.map(({ message }) => message).join(" ") || "No Python files were found.",
    );
  }
  const renamed = pathsAsImported(read);
  const files = read.map(({ path, text }) => ({ path: renamed(path), text }));
  const { dependencies, python } = useWorkspace.getState();
  const [first] = chosen;
  const folder = first?.webkitRelativePath.split("/", 1)[0];
  const title = folder || (first && chosen.length === 1 ? first.name : `${chosen.length} files`);
  compareWith({ title, request: { files, dependencies, python }, unread: problems });
}

export function OtherCodeChooser(): ReactNode {
  const files = useRef<HTMLInputElement>(null);
  const folder = useRef<HTMLInputElement>(null);
  const [records] = useState(earlierWork);
  const [isReading, setReading] = useState(false);
  const read = ({ target }: ChangeEvent<HTMLInputElement>): void => {
    setReading(true);
    void compareWithFiles([...(target.files ?? [])])
      .catch((error: unknown) =>
        showMessage({
          tone: "error",
          title: "Nothing was compared.",
          details: [errorMessage(error)],
        }),
      )
      .finally(() => setReading(false));
    target.value = "";
  };
  if (isReading) return <p role="status">Reading…</p>;
  return (
    <>
      <div className="changes-row">
        <Button onClick={() => files.current?.click()}>
          <FileArchive size={14} aria-hidden /> Files or a zip…
        </Button>
        <Button onClick={() => folder.current?.click()}>
          <Folder size={14} aria-hidden /> A folder…
        </Button>
        <span>
          {records.length > 0 ? "or an entry of History:" : "History has no other code yet."}
        </span>
        <input ref={files} type="file" hidden multiple onChange={read} />
        <input ref={folder} type="file" hidden {...FOLDER_CHOOSER} onChange={read} />
      </div>
      {records.length > 0 && (
        <div className="causes">
          <ul aria-label="Earlier work">
            {records.map((record) => {
              const { label, hint, detail } = rowOf(record, records);
              return (
                <li key={record.id}>
                  <button
                    type="button"
                    className="cause"
                    onClick={() => void compareWithRecord(record).catch(reportUnreadable)}
                  >
                    {label}{" "}
                    <span className="changes-quiet">
                      {[hint, detail].filter(Boolean).join(" · ")}
                    </span>
                  </button>
                </li>
              );
            })}
          </ul>
        </div>
      )}
    </>
  );
}
