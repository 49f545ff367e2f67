import { expect, it } from "vitest";
import type { SourceFile } from "../../core/model/source";
import { diskOf, mergeFromDisk } from "./disk";

const file = (text: string, path = "a.py"): SourceFile => ({ path, text });
const disk = diskOf("shop", [file("old")]);

it.each([
  ["follows a change", "old", [file("new")], [file("new")], []],
  ["follows a rename", "old", [file("old", "b.py")], [file("old", "b.py")], []],
  ["keeps an edit quietly while the disk is unchanged", "mine", [file("old")], [file("mine")], []],
  ["keeps an edit over a change", "mine", [file("new")], [file("mine")], ["a.py"]],
  ["keeps an edit over a deletion", "mine", [], [file("mine")], ["a.py"]],
  ["sees no conflict once both agree", "mine", [file("mine")], [file("mine")], []],
])("%s", (_, text, incoming, files, conflicts) => {
  const merged = mergeFromDisk([file(text)], disk, incoming);
  expect([merged.files, [...merged.disk.conflicts]]).toEqual([files, conflicts]);
});

it("keeps a conflict through later changes to other files", () => {
  const first = mergeFromDisk([file("mine")], disk, [file("new")]);
  const second = mergeFromDisk(first.files, first.disk, [file("new"), file("", "b.py")]);
  expect([...second.disk.conflicts]).toEqual(["a.py"]);
});
