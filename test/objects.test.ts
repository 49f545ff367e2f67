import { expect, test } from "vitest";
import { traceLookup } from "../src/core/queries/lookup/trace";
import { analyzeSource } from "./support/analyze";
import { runPython } from "./support/python";

const cases = import.meta.glob("./cases/objects/*.py", {
  query: "?raw",
  import: "default",
  eager: true,
});

// For each line that ends a statement: each variable's own attributes.
const REAL_RUN = `
import ast, sys, types
module = sys.modules["main"] = types.ModuleType("main")
scope, states = vars(module), {}
def own(instance):
    slots = {name: getattr(instance, name) for name in getattr(instance, "__slots__", ()) if hasattr(instance, name)}
    values = getattr(instance, "__dict__", slots)
    return {name: f"<function {v.__name__}>" if callable(v) else repr(v) for name, v in values.items()}
for statement in ast.parse(source).body:
    try: exec(compile(ast.Module([statement], []), "main.py", "exec"), scope)
    except Exception: pass
    states[statement.lineno] = {name: own(v) for name, v in scope.items() if type(v).__module__ == "main"}
states`;

async function momentsOf(source) {
  const analysis = await analyzeSource(source);
  return { analysis, moments: analysis.timelines[0].moments };
}

test.each(Object.entries(cases))(
  "%s has CPython's objects after each statement",
  async (_, source) => {
    const real = await runPython<object>(REAL_RUN, { source });
    const { moments } = await momentsOf(source);
    const predictedAt = (line) => {
      const objects = moments.findLast(({ span }) => span.line <= line)?.objects ?? [];
      expect(objects.filter(({ doubt }) => doubt)).toEqual([]);
      const entries = objects.flatMap(({ name, aliases, attributes }) =>
        [name, ...aliases].map((variable) => [
          variable,
          Object.fromEntries(attributes.map((own) => [own.name, own.text])),
        ]),
      );
      return Object.fromEntries(entries);
    };
    expect(
      Object.fromEntries(Object.keys(real).map((line) => [line, predictedAt(Number(line))])),
    ).toEqual(real);
  },
);

test("each statement is explained, and the class is shown as it was then", async () => {
  const { moments } = await momentsOf(cases["./cases/objects/shadowing.py"]);
  const after = (text) => moments.find((moment) => moment.text === text);
  expect(after("desk.watts = 60").notes).toEqual([
    "desk gets its own watts, which shadows Lamp.watts.",
  ]);
  expect(after("Lamp.watts = 25").notes).toEqual([
    "Lamp.watts is now 25. That reaches floor. It stays shadowed in desk.",
  ]);
  expect(after("del desk.watts").notes).toEqual([
    "desk loses its own watts, which uncovers Lamp.watts.",
  ]);
  const lamp = (text, name) =>
    after(text)
      .patched.get("main.Lamp")
      .find((one) => one.name === name);
  expect([lamp("desk.watts = 60", "watts").value, lamp("del desk.watts", "watts").value]).toEqual([
    "40",
    "25",
  ]);
  expect([lamp("del desk.watts", "switch"), lamp("Lamp.switch = shout", "switch").kind]).toEqual([
    undefined,
    "method",
  ]);
});

test("an object that is handed to unknown code is not certain", async () => {
  const { moments } = await momentsOf(
    "import elsewhere\nclass A: pass\na = A()\nelsewhere.fill(a)",
  );
  expect(moments.map(({ objects }) => Boolean(objects[0].doubt))).toEqual([false, true]);
});

test("a lookup from an object sees its own attributes, and follows delegation", async () => {
  const { analysis, moments } = await momentsOf(`
class Engine:
    def start(self): pass
class Car:
    def __init__(self, engine): self.engine = engine
    def __getattr__(self, name): return getattr(self.engine, name)
if __name__ == "__main__":
    car = Car(Engine())
    car.honk = lambda: None`);
  const { objects } = moments.at(-1);
  const options = { object: objects[0], objects, relations: analysis.facts.relations };
  const trace = (name) => traceLookup(analysis.classes, "main.Car", name, "instance", options);
  expect(trace("honk").result.text).toContain("A plain function");
  expect(trace("start")).toMatchObject({
    doubts: [],
    result: { text: "A bound method: Engine.start, with car.engine as self." },
  });
});

test("a change to a class's list is a change to the class", async () => {
  const { moments } = await momentsOf(`
class Dog:
    tricks = []
    def learn(self, trick): self.tricks.append(trick)
rex, fido = Dog(), Dog()
rex.learn("sit")`);
  const tricks = ({ patched }) => patched.get("main.Dog").find(({ name }) => name === "tricks");
  expect(moments.map((moment) => tricks(moment).value)).toEqual(["[]", "['sit']"]);
  expect(moments[1].notes).toEqual(["Dog.tricks is now ['sit']. That reaches rex, fido."]);
});

test("a dataclass that gets too many arguments raises in CPython's words", async () => {
  const { moments } = await momentsOf(cases["./cases/objects/raising.py"]);
  expect(moments.find(({ text }) => text.startsWith("crowded")).notes).toEqual([
    "This raises TypeError: Point.__init__() takes from 2 to 3 positional arguments but 4 were given.",
  ]);
});

test.each([
  "max([a, a], default=0)",
  "print([a])",
  "sorted([a, a], key=A.touch)",
  "elsewhere.later(a.touch)",
  "elsewhere.later(lambda: a.touch())",
  "A(a)",
])("after %s, what a method may have stored is not given as fact", async (statement) => {
  const { moments } = await momentsOf(`import elsewhere
class A:
    def __init__(self, peer=None): self.count, self.peer = 0, peer
    def touch(self, *others): self.count += 1
    __gt__ = __repr__ = touch
    def __del__(self):
        if self.peer: self.peer.touch()
a = A()
${statement}`);
  const isSure = ({ objects: [{ doubt, attributes }] }) => !doubt && attributes[0].text !== null;
  expect(moments.map(isSure)).toEqual([true, false]);
});
