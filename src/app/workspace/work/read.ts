import type { SourceFile } from "../../../core/model/source";
import { check, fields, list, oneOf, text, type Fields } from "../../../core/model/untrusted";
import { readView } from "../../view/fields";
import type { Work } from "./work";

export function readFiles(value: unknown): SourceFile[] {
  const files = list(value)
    .map(fields)
    .map((file) => ({ path: text(file.path), text: text(file.text, Infinity) }));
  check(new Set(files.map(({ path }) => path)).size === files.length, "two files have one name");
  return files;
}

export function readWork(work: Fields): Work {
  return {
    files: readFiles(work.files),
    dependencies: readFiles(work.dependencies ?? []),
    python: oneOf(work.python, [2, 3] as const),
    activePath: text(work.activePath),
    view: readView(work.view),
  };
}
