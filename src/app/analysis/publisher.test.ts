import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { analyzeSource, readRecording } from "../../../test/support/analyze";
import { Project } from "../../core/project/project";
import { followCursor, useNavigation } from "../selection/navigation";
import { select, showTopic } from "../view/actions";
import { useView } from "../view/store";
import { typedFile, typedLines } from "./halfTyped";
import { Publisher, REST_MS } from "./publisher";
import { useAnalysis } from "./store";

const BASES = "class Mammal: pass\nclass Swimmer: pass\nclass Dog(Mammal): pass\n";
const publisher = new Publisher();
let [text, generation] = ["", 0];

/** Without a line, the code is replaced. */
async function edit(next: string, line?: number): Promise<void> {
  const files = [{ path: "main.py", text: next }];
  const isTyped = line !== undefined && typedFile(files, [{ path: "main.py", text }]) !== null;
  text = next;
  if (line === undefined) {
    generation++;
    useNavigation.setState({ cursor: null });
  } else followCursor({ file: "main.py", line, column: 7 }, "typed");
  publisher.publish(await analyzeSource(next), { files, python: 3, generation }, isTyped);
}

function cards(): string {
  const classes = [...useAnalysis.getState().analysis.classes.values()];
  return classes.flatMap(({ name, origin }) => (origin === "library" ? [] : name)).join(" ");
}

beforeEach(async () => {
  vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] });
  await edit(BASES);
});
afterEach(() => vi.useRealTimers());

test.each(["", ")"])(
  "a class that is typed arrives once, with %j added by the editor",
  async (closer) => {
    const seen = new Set<string>();
    const line = "class Otter(Mammal, Swimmer): pass";
    for (let length = 1; length <= line.length; length++) {
      await edit(BASES + line.slice(0, length).replace(/\([^)]*$/, `$&${closer}`), 4);
      seen.add(cards());
    }
    expect([...seen]).toEqual(["Mammal Swimmer Dog", "Mammal Swimmer Dog Otter"]);
    expect(useView.getState().classId).toBe("main.Otter");
  },
);

test.each([
  ["the typing rests", () => vi.advanceTimersByTime(REST_MS)],
  [
    "the cursor leaves",
    () => {
      followCursor({ file: "main.py", line: 1, column: 1 }, "moved");
      vi.advanceTimersByTime(1);
    },
  ],
])("an unknown base gets its card once %s", async (_, finish) => {
  await edit(BASES.replace("(Mammal)", "(Mamma)"), 3);
  expect(cards()).toBe("Mammal Swimmer Dog");
  finish();
  expect(cards()).toBe("Mammal Swimmer Dog Mamma");
});

test("a header of several lines is not taken for an unfinished one", async () => {
  const long = `${BASES}class Cat(\n    Mammal,\n): pass`;
  await edit(long);
  await edit(long.replace("Cat", "Cats"), 4);
  expect(useView.getState().classId).toBe("main.Cats");
});

test("a pasted class does not wait", async () => {
  await edit(`${BASES}class Cat(Pet): pass`, 4);
  expect(cards()).toBe("Mammal Swimmer Dog Cat Pet");
});

test("a rename keeps the card, the selection and its explanation, through an empty name", async () => {
  select("main.Dog", null, "graph");
  showTopic("merge");
  const key = useAnalysis.getState().keys.get("main.Dog");
  for (const [name, shown] of [
    ["D", "D"],
    ["", "D"],
    ["W", "W"],
  ]) {
    await edit(BASES.replace("Dog", name), 3);
    expect(useView.getState()).toMatchObject({ classId: `main.${shown}`, topic: "merge" });
    expect(useAnalysis.getState().keys.get(`main.${shown}`)).toBe(key);
  }
});

test("a renamed base shows its name at once, and orphans its subclass only later", async () => {
  await edit(BASES.replace("Mammal", "Mammals"), 1);
  expect(cards()).toBe("Mammals Swimmer Dog");
  await edit(BASES.replace("Mammal", "Mammals").replace("Mammals", "Mammal"), 1);
  expect(cards()).toBe("Mammal Swimmer Dog");
  await edit(BASES.replace("Mammal", "Mamma"), 1);
  vi.advanceTimersByTime(REST_MS);
  expect(cards()).toBe("Mamma Swimmer Dog Mammal");
});

test("a sketch brings attributes, classes and names, and leaves the rest to the analysis", async () => {
  const sketch = async (next: string): Promise<void> => {
    followCursor({ file: "main.py", line: 3, column: 7 }, "typed");
    const files = [{ path: "main.py", text: next }];
    publisher.sketch((await analyzeSource(next)).classes, { files, python: 3, generation });
  };
  const dog = () => useAnalysis.getState().analysis.classes.get("main.Dog");
  await sketch(`${BASES.replace("(Mammal): pass", "(Mammal): legs = 4")}class Cat(Dog): pass`);
  expect(cards()).toBe("Mammal Swimmer Dog Cat");
  expect(dog().attributes).toMatchObject([{ name: "legs" }]);
  await sketch(BASES.replace("Dog", "Dogs"));
  expect(cards()).toBe("Mammal Swimmer Dogs");
  await sketch(BASES.replace("(Mammal)", "(Mam)"));
  expect(cards()).toBe("Mammal Swimmer Dog");
  expect(dog().bases).toEqual(["main.Mammal"]);
});

test.each([
  ["a name", "Dogs(Mammal)", "enough"],
  ["half a base", "Dog(Mam)", "enough"],
  ["half a header", "Dog(Mammal,", "enough"],
  ["another base", "Dog(Swimmer)", "lacking"],
  ["a failing order", "Dog(object, Mammal)", "lacking"],
])("with %s, %j, a sketch of the line is %s", async (_, header, verdict) => {
  const files = [{ path: "main.py", text: BASES.replace("Dog(Mammal)", header) }];
  const lines = typedLines(files, [{ path: "main.py", text }], "main.py");
  expect(lines).toEqual({ first: 3, last: 3 });
  const project = new Project(readRecording);
  project.load({ files, python: 3 });
  followCursor({ file: "main.py", line: 3, column: 7 }, "typed");
  const { classes } = await project.sketchOf("main.py", lines);
  expect(classes.has("main.Swimmer")).toBe(header.includes("Swimmer"));
  expect(publisher.sketch(classes, { files, python: 3, generation })).toBe(verdict);
});

test("deleting a class keeps another's selection", async () => {
  select("main.Mammal", null, "graph");
  await edit(BASES.replace("class Swimmer: pass\n", ""), 2);
  expect(cards()).toBe("Mammal Dog");
  expect(useView.getState().classId).toBe("main.Mammal");
});
