import { afterAll, beforeAll, expect, test } from "vitest";
import { BuiltCommand } from "../../../test/support/command";

const command = new BuiltCommand();
const OBJECT = "builtins:object";

function classOf(...ancestors: string[]) {
  return { bases: ancestors.slice(0, 1), ancestors, hasDict: true, members: {} };
}

function factsWith(engine: object = classOf("fast:Base", OBJECT), rest: object = {}): string {
  const names = { Engine: { class: "fast:Engine" }, Base: { class: "fast:Base" } };
  const modules = {
    builtins: { names: {}, classes: { object: classOf() } },
    fast: { names, classes: { Engine: engine, Base: classOf(OBJECT) } },
  };
  return JSON.stringify({
    format: "mroscope-facts",
    version: 1,
    importable: ["fast"],
    modules,
    ...rest,
  });
}

function car(...args: string[]) {
  const { classes } = JSON.parse(command.run(["show", ...args, "--format", "json"]).stdout);
  const { mro, certain, doubts = [] } = classes.find(({ name }) => name === "Car");
  return { order: mro.slice(1, -1), certain, doubts: doubts.map(({ kind }) => kind) };
}

const CAR = "from fast import Engine\nclass Car(Engine): pass\n";
const STUB = `class Engine(Motor):
    def __init__(self) -> None: ...
class Motor: ...
def tuned(cls): ...
`;

beforeAll(async () => {
  await command.build();
  command.writeAll({
    "facts.json": factsWith(),
    "app/car.py": CAR,
    "source/fast.py": "class Engine: pass",
    "binary/fast.cpython-314-x86_64-linux-gnu.so": "",
    "binary/fast.pyi": STUB,
    "own/car.py": CAR,
    "own/fast.py": "class Engine: pass",
    "pkg/__init__.py": "",
    "pkg/fast.pyd": "",
    "pkg/fast.pyi": STUB,
    "pkg/car.py": `from .fast import Engine, Motor, tuned
class Wheels:
    def __init__(self): self.count = 4
@tuned
class Vehicle(Engine, Wheels): pass
class Car(Vehicle):
    def show(self): print(self.count)
class Backwards(Motor, Engine): pass
`,
  });
});
afterAll(() => command.dispose());

test.each([[[]], [["--search-path", "source"]], [["--search-path", "binary"]]])(
  "facts make a base known, with %j",
  (more) => {
    expect(car("app", "--facts", "facts.json", ...more)).toEqual({
      order: ["fast.Engine", "fast.Base"],
      certain: true,
      doubts: [],
    });
  },
);

test("the project's own file wins over the facts", () => {
  expect(car("own", "--facts", "facts.json").order).toHaveLength(1);
});

test.each([
  ["", "not a facts file"],
  ["null", "not a facts file"],
  [factsWith().slice(0, 90), "cut short"],
  [factsWith(undefined, { version: 2 }), "has version 2"],
  [factsWith(undefined, { importable: ["constructor"] }), "lacks the module constructor"],
  [factsWith(classOf("fast:Gone", OBJECT)), "at /modules/fast/classes/Engine/bases/0"],
  [factsWith({ ...classOf(OBJECT), members: { run: null } }), "Engine/members/run"],
  [factsWith(classOf("fast:Engine", OBJECT)), "fast:Engine has impossible ancestors"],
])("refuses bad facts (%#)", (text, reason) => {
  command.write("bad.json", text);
  const { status, stderr } = command.run(["check", "app", "--facts", "bad.json"]);
  expect(status).toBe(2);
  expect(stderr).toContain("Cannot read bad.json: ");
  expect(stderr).toContain(reason);
});

test("a compiled module's stub gives its classes, in doubt", () => {
  expect(car("app", "--search-path", "binary")).toEqual({
    order: ["fast.Engine", "fast.Motor"],
    certain: false,
    doubts: ["from-stub", "from-stub"],
  });
});

test.each(["pkg", "pkg/car.py"])("no warning rests on a stub inside %s", (path) => {
  expect(car(path).order).toContain("pkg.fast.Motor");
  expect(command.run(["check", path])).toEqual({ status: 0, stdout: "", stderr: "" });
});

test("record names what is missing", () => {
  expect(command.run(["record", "fast"]).stderr).toContain("needs --output");
  const { status, stderr } = command.run([
    "record",
    "fast",
    "--output",
    "out.json",
    "--interpreter",
    "./none",
  ]);
  expect(status).toBe(2);
  expect(stderr).toContain("Cannot run ./none");
});
