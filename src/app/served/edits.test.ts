import { expect, it } from "vitest";
import type { SourceFile } from "../../core/model/source";
import { editFile, replaceFiles, useWorkspace } from "../workspace/store";
import { currentWork } from "../workspace/work/work";
import { diskOf } from "./disk";
import { belongTo, readServedEdits, restoreEdits, servedEdits } from "./edits";
import { settleEdit } from "./follow";

const file = (text: string, path = "a.py"): SourceFile => ({ path, text });
const conflicts = () => [...useWorkspace.getState().disk.conflicts];

function serve(files: SourceFile[], id = "first"): void {
  replaceFiles(files, { disk: diskOf(id, files), origin: { served: "shop" } });
}

function serveAndEdit(): void {
  serve([file("old")]);
  editFile("a.py", "mine", "edited");
}

function reloadWith(files: SourceFile[], id?: string): void {
  const saved = readServedEdits(JSON.parse(JSON.stringify(servedEdits(useWorkspace.getState()))));
  const work = currentWork();
  serve(files, id);
  if (belongTo(saved, useWorkspace.getState())) restoreEdits(saved, work);
}

it.each([
  ["is unchanged", [file("old")], [file("mine")], []],
  ["has changed", [file("new")], [file("mine")], ["a.py"]],
  ["is renamed", [file("old", "b.py")], [file("old", "b.py"), file("mine")], ["a.py"]],
  ["is gone", [], [file("mine")], ["a.py"]],
  ["has become the same", [file("mine")], [file("mine")], []],
])("reloads keep an edit whose file on disk %s", (_, onDisk, files, expected) => {
  serveAndEdit();
  reloadWith(onDisk);
  reloadWith(onDisk);
  expect([useWorkspace.getState().files, conflicts()]).toEqual([files, expected]);
});

it("asks no more after Keep my edit, until the disk changes again", () => {
  serveAndEdit();
  reloadWith([file("new")]);
  settleEdit("a.py", "mine");
  reloadWith([file("new")]);
  expect(conflicts()).toEqual([]);
  reloadWith([file("newer")]);
  expect(conflicts()).toEqual(["a.py"]);
});

it("gives no edits to another project of the same name", () => {
  serveAndEdit();
  reloadWith([file("other")], "second");
  expect(useWorkspace.getState().files).toEqual([file("other")]);
});

it("asks about an edit that was saved without what it hid", () => {
  serveAndEdit();
  const work = currentWork();
  serve([file("new")]);
  const saved = readServedEdits({ name: "shop", edits: ["a.py"] });
  expect(belongTo(saved, useWorkspace.getState())).toBe(true);
  restoreEdits(saved, work);
  expect(conflicts()).toEqual(["a.py"]);
});
