import { expect, test } from "vitest";
import { readRecording } from "../../../test/support/analyze";
import { largeProject } from "../../../test/support/largeProject";
import { filesOf } from "../../../test/support/project";
import { Engine } from "./engine";

const BASE = "town/base.py";
const request = (texts) => ({ files: filesOf(texts), python: 3 as const });

async function previewOf(edits, before = largeProject()) {
  const engine = new Engine(readRecording);
  await engine.analyze(request(before));
  const after = request({ ...before, ...edits });
  return { preview: await engine.preview(after), whole: await engine.analyze(after) };
}

const inFile = ({ classes, diagnostics }, file) => ({
  classes: [...classes.values()].filter(({ source }) => source?.file === file),
  errors: diagnostics
    .filter((one) => one.file === file && one.severity === "error")
    .map(({ message, line }) => [line, message]),
});

test.each([
  ["a new method", "    def unlock", "    def lock(self): pass\n    def unlock"],
  ["a renamed base", "class Building", "class Buildin"],
  ["a half-typed class", "class House(Building): pass", "class House(Buil"],
  ["an impossible order", "class Map:", "class Map(Building, House):"],
  ["a new import", "class Map:", "import collections\nclass Map(collections.UserDict):"],
  ["a second class of one name", "class Map:", "class House:"],
])("after %s, the edited file is as in the whole analysis", async (_, from, to) => {
  const { preview, whole } = await previewOf({ [BASE]: largeProject()[BASE].replace(from, to) });
  expect(inFile(preview, BASE)).toEqual(inFile(whole, BASE));
  const mentioned = [...preview.classes.values()].flatMap((info) => [
    ...info.bases,
    ...(info.mro ?? []),
    ...info.depthFirst,
    info.metaclass,
  ]);
  expect(mentioned.filter((id) => !preview.classes.has(id))).toEqual([]);
});

test("a class that builds on its own file's old classes gets no preview", async () => {
  const text = "from town.homes.home0 import Home0\nclass House(Home0): pass\n";
  expect((await previewOf({ [BASE]: text })).preview).toBeNull();
});

test("a new file, or a small project, gets no preview", async () => {
  expect((await previewOf({ "town/more.py": "" })).preview).toBeNull();
  expect((await previewOf({ "a.py": "x = 1" }, { "a.py": "", "b.py": "" })).preview).toBeNull();
});

test("an analysis that is ended half way leaves the engine as it was", async () => {
  const engine = new Engine(readRecording);
  const whole = await engine.analyze(request(largeProject()));
  const giveUp = (share) => {
    if (share > 0.5) throw new Error("abandoned");
  };
  const other = request({ ...largeProject(), [BASE]: "" });
  await expect(engine.analyze(other, [], giveUp)).rejects.toThrow("abandoned");
  expect(await engine.preview(request(largeProject()))).toBe(whole);
});
