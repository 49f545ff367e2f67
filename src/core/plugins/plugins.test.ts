import { expect, test, vi } from "vitest";
import { analyzeSource, classNamed } from "../../../test/support/analyze";
import type { Library, Plugin } from "../evaluator/extension/plugin";
import { generate } from "./shared/generated";

vi.mock("./all", async (original) => {
  const { LIBRARIES } = await original<{ LIBRARIES: Library[] }>();
  const sample: Plugin = {
    appliesToSource: true,
    functions: { "main.pick": (_, { positional }) => positional[1] },
    metaclasses: {
      "main.Meta": (_, { cls, bases, args }, create) => {
        generate(cls, "Meta", { objects: {} });
        return create(bases, args);
      },
    },
  };
  return { LIBRARIES: [...LIBRARIES, { names: ["main"], load: async () => [sample] }] };
});

test("a plugin can hook a function and a metaclass that are read from source", async () => {
  const analysis = await analyzeSource(`
def pick(first, second): return first
class Meta(type): pass
class Model(metaclass=Meta): pass
class Leaf(pick(object, Model)): pass`);
  const { bases, attributes } = classNamed(analysis, "Leaf");
  expect(bases).toEqual(["main.Model"]);
  expect(attributes).toMatchObject([{ name: "objects", generatedBy: "Meta" }]);
});

test("a __setattr__ that a decorator adds is followed, and freezes nothing", async () => {
  const { timelines } = await analyzeSource(`
def doubling(cls):
    cls.__setattr__ = lambda self, name, value: object.__setattr__(self, name, value + value)
    return cls
@doubling
class Box: pass
box = Box()
box.size = 2`);
  expect(timelines[0].moments.at(-1).objects[0].attributes).toEqual([{ name: "size", text: "4" }]);
});

test("the backport's TypedDict has names that the standard one lacks", async () => {
  const analysis = await analyzeSource(`
import typing, typing_extensions
class Plain(typing.TypedDict): pass
class Closed(typing_extensions.TypedDict, closed=True): pass
class Child(Closed): pass`);
  const canClose = (className: string): boolean =>
    classNamed(analysis, className).attributes.some(({ name }) => name === "__closed__");
  expect(["Plain", "Closed", "Child"].map(canClose)).toEqual([false, true, true]);
});

test.each([
  "def f(a: f.__annotations__, b: f.__annotations__): pass\nf.__annotations__",
  "__getattr__ = functools.partial(getattr, sys.modules[__name__])\nsys.modules[__name__].gone",
  "todo = []\ntodo.append(functools.partial(map, operator.call, todo))\ntodo[0]()",
  "text = 'exec(text)'\nexec(text)",
])("a model that leads back to itself comes to an end: %s", async (code) => {
  const analysis = await analyzeSource(
    `import functools, operator, sys\n${code}\nclass Last: pass`,
  );
  expect(classNamed(analysis, "Last").bases).toHaveLength(1);
});
