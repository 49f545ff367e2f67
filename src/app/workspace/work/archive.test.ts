import { strFromU8, unzipSync } from "fflate";
import { expect, test } from "vitest";
import { SHOP } from "../../../../e2e/folders";
import { replaceFiles } from "../store";
import { workspaceFile } from "./archive";

test("a snippet downloads as its file", async () => {
  replaceFiles([{ path: "main.py", text: "class Größe: pass\n" }]);
  const file = await workspaceFile();
  expect([file.name, await file.text()]).toEqual(["main.py", "class Größe: pass\n"]);
});

test("a project downloads as a zip", async () => {
  replaceFiles(Object.entries(SHOP).map(([path, text]) => ({ path, text })));
  const file = await workspaceFile();
  const entries = Object.entries(unzipSync(new Uint8Array(await file.arrayBuffer())));
  const texts = Object.fromEntries(entries.map(([path, data]) => [path, strFromU8(data)]));
  expect([file.name, texts]).toEqual(["shop.zip", SHOP]);
});
