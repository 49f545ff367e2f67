import { FileArchive, FileBox, FileCode, Folder } from "lucide-react";
import { useRef, type ChangeEvent, type ReactNode } from "react";
import { Menu } from "../../controls/Menu";
import { FOLDER_CHOOSER } from "./gather";
import { openChosen } from "./open";

function open({ target }: ChangeEvent<HTMLInputElement>): void {
  void openChosen([...(target.files ?? [])]);
  // Otherwise, choosing the same file again would not count as a change.
  target.value = "";
}

export function OpenMenu(): ReactNode {
  const files = useRef<HTMLInputElement>(null);
  const folder = useRef<HTMLInputElement>(null);
  const archive = useRef<HTMLInputElement>(null);
  return (
    <>
      <Menu
        label="Open"
        items={[
          {
            label: "Files…",
            icon: FileCode,
            hint: ".py, .ipynb",
            onChoose: () => files.current?.click(),
          },
          { label: "Folder…", icon: Folder, onChoose: () => folder.current?.click() },
          {
            label: "Archive…",
            icon: FileArchive,
            hint: ".zip, .whl, .tar.gz",
            onChoose: () => archive.current?.click(),
          },
          {
            label: "Recorded facts…",
            icon: FileBox,
            hint: ".json",
            onChoose: () => files.current?.click(),
          },
        ]}
        footer="Or drop them anywhere on the page."
      />
      <input ref={files} type="file" hidden multiple onChange={open} />
      <input ref={folder} type="file" hidden {...FOLDER_CHOOSER} onChange={open} />
      <input ref={archive} type="file" hidden accept=".zip,.whl,.gz,.tgz" onChange={open} />
    </>
  );
}
