import { expect, it } from "vitest";
import { treeRows } from "./treeRows";

it("puts folders first, joins lone folders and hides what is in closed ones", () => {
  const paths = ["a.py", "src/shop/b.py", "src/shop/web/c.py", "tests/d.py"];
  const rows = treeRows(paths, (folder) => folder.startsWith("src/"));
  expect(rows.map(({ level, label }) => `${level} ${label}`)).toEqual([
    "1 src/shop",
    "2 web",
    "3 c.py",
    "2 b.py",
    "1 tests",
    "1 a.py",
  ]);
});
