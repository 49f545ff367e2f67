import fc from "fast-check";
import { expect, test } from "vitest";
import { operatorMethod } from "../src/core/queries/lookup/operators";
import { referenceAt } from "../src/core/queries/lookup/reference";
import { traceLookup, type LookupTarget, type LookupTrace } from "../src/core/queries/lookup/trace";
import { analyze, analyzeSource, classNamed } from "./support/analyze";
import { runPython } from "./support/python";
import { search } from "./support/search";

const SETTINGS = search(4, 400);

const DESCRIPTORS = `
from functools import cached_property
class NonData:
    def __init__(self, owner): self.owner = owner
    def __get__(self, instance, cls): return "descriptor-value " + self.owner
class Data(NonData):
    def __set__(self, instance, value): pass
class Deletable(NonData):
    def __delete__(self, instance): pass
`;

/** Ways to define `x`. Each tells the run which class it is in, written here as `$`. */
const MEMBERS = [
  "pass",
  'x = "value $"',
  'def x(self): return "$"',
  '@classmethod\ndef x(cls): return "$"',
  '@staticmethod\ndef x(): return "$"',
  '@property\ndef x(self): return "property-value $"',
  'x = NonData("$")',
  'x = Data("$")',
  'x = Deletable("$")',
  "x: int",
  'def __getattr__(self, name): return "getattr $"',
];
const member = fc.oneof(fc.constant("pass"), fc.constantFrom(...MEMBERS));
const instanceMember = fc.oneof(
  { weight: 8, arbitrary: member },
  { weight: 1, arbitrary: fc.constant('@cached_property\ndef x(self): return "property-value $"') },
);
const SETTER = 'def fill(self):\n    self.x = "instance-value"';

function statement(name: string, bases: string, body: string): string {
  return `class ${name}(${bases}):\n${body.replaceAll("$", name).replace(/^/gm, "    ")}\n`;
}

const programs = fc
  .record({
    meta: fc.tuple(member, member),
    bodies: fc.tuple(instanceMember, instanceMember, instanceMember, instanceMember),
    bases: fc.constantFrom("B, C", "C, B", "B", "B, A"),
    sets: fc.boolean(),
  })
  .map(({ meta, bodies: [a, b, c, d], bases, sets }) =>
    [
      DESCRIPTORS,
      statement("M", "type", meta[0]),
      statement("N", "M", meta[1]),
      statement("A", "metaclass=N", sets ? `${a}\n${SETTER}` : a),
      statement("B", "A", b),
      statement("C", "A", c),
      statement("D", bases, d),
    ].join(""),
  );

const OBSERVE = `
import types
space = {"__name__": "main"}
exec(source, space)
D = space["D"]
def observe(subject):
    try:
        value = subject.x
    except AttributeError:
        return "error"
    if isinstance(value, str):
        return value
    if isinstance(value, types.MethodType):
        takes_cls = value.__code__.co_varnames[0] == "cls"
        return ("class-bound-method " if takes_cls else "bound-method ") + value()
    if isinstance(value, types.FunctionType):
        return "function " + value.__qualname__[0]
    getter = value.fget if isinstance(value, property) else value.func
    return "descriptor-itself " + getter.__qualname__[0]
instance = D()
if "def fill" in source:
    instance.__dict__["x"] = "instance-value"
[observe(instance), observe(D)]
`;

function summary({ result: { kind, definition } }: LookupTrace): string {
  return definition && kind !== "instance-value" ? `${kind} ${definition.owner.name}` : kind;
}

test("random lookups with descriptors get what CPython gets", async () => {
  const seen = new Set<string>();
  const agrees = async (source: string): Promise<void> => {
    const analysis = await analyzeSource(source);
    const { id } = classNamed(analysis, "D");
    const traces = (["instance", "class"] as const).map((on) =>
      traceLookup(analysis.classes, id, "x", on),
    );
    expect(traces.map(summary)).toEqual(await runPython(OBSERVE, { source }));
    expect(traces.flatMap(({ doubts }) => doubts)).toEqual([]);
    for (const { result } of traces) seen.add(result.kind);
  };
  await fc.assert(fc.asyncProperty(programs, agrees), SETTINGS);
  expect([...seen]).toEqual(
    expect.arrayContaining(["getattr", "error", "instance-value", "descriptor-value", "function"]),
  );
});

const UNKNOWN_BASE = "from away import Far\nclass A(Far):\n  x = 1\n  def f(self): ...";
const MODEL = "from django.db import models\nclass A(models.Model): ...";

test.each<[string, string, LookupTarget, string, boolean]>([
  ["class A:\n  __x = 1", "__x", "instance", "value A", true],
  ["class B:\n  __x = 1\nclass A(B): ...", "__x", "instance", "error", true],
  ["class A:\n  __slots__ = ('x',)", "x", "instance", "slot-value A", true],
  ["class A:\n  __slots__ = ()\n  def f(self): self.x = 1", "x", "instance", "error", true],
  ["class A:\n  def __getattr__(self, n): ...", "len(x)", "operator", "error", true],
  ["class A:\n  def __len__(self): ...", "bool(x)", "operator", "operator-call A", true],
  ["class A:\n  def __eq__(self, o): ...", "hash(x)", "operator", "error A", true],
  ["class A(dict): ...", "get", "instance", "bound-method dict", true],
  ["class A: ...", "mro", "class", "bound-method type", true],
  ["class A: ...", "__module__", "instance", "unknown", false],
  ["class A:\n  x = 1\n  def __getattribute__(self, n): ...", "x", "instance", "value A", false],
  [
    "class A:\n  def __setattr__(self, n, v): ...\n  def f(self): self.x = 1",
    "x",
    "instance",
    "instance-value",
    false,
  ],
  ["class A:\n  x = 1\n  def f(self): self.x = 2", "x", "instance", "instance-value", true],
  [
    "from dataclasses import *\n@dataclass\nclass A:\n  x: int = 1",
    "x",
    "instance",
    "instance-value",
    true,
  ],
  [
    "from dataclasses import *\n@dataclass(slots=True)\nclass A:\n  x: int = 1",
    "x",
    "instance",
    "descriptor-value A",
    true,
  ],
  [
    "from typing import *\nclass A(NamedTuple):\n  x: int",
    "x",
    "instance",
    "descriptor-value A",
    true,
  ],
  [
    "from collections import *\nclass A(OrderedDict): ...",
    "keys",
    "instance",
    "bound-method OrderedDict",
    true,
  ],
  ["from collections import *\nclass A(deque): ...", "pop", "instance", "bound-method deque", true],
  ["class S:\n  def __set__(s, i, v): ...\nclass A:\n  x = S()", "x", "instance", "value A", true],
  ["class A: ...", "__name__", "class", "property-value type", true],
  ["class A: ...", "__class__", "instance", "property-value object", true],
  [
    "from django import forms\nclass A(forms.Form):\n  x = forms.CharField()",
    "x",
    "class",
    "value A",
    false,
  ],
  [UNKNOWN_BASE, "f", "instance", "bound-method A", true],
  [UNKNOWN_BASE, "x", "instance", "value A", false],
  [UNKNOWN_BASE, "g", "instance", "unknown", false],
  [MODEL, "save", "instance", "bound-method Model", true],
  [MODEL, "objects", "class", "unknown", false],
])("%j: %s on %s", async (source, name, on, expected, certain) => {
  const analysis = await analyzeSource(source);
  const trace = traceLookup(analysis.classes, classNamed(analysis, "A").id, name, on);
  expect([summary(trace), trace.doubts.length === 0]).toEqual([expected, certain]);
});

test.each([
  ["x+y", "__add__"],
  ["x //= 2", "__ifloordiv__"],
  ["x <= y", "__le__"],
  ["-x", "__neg__"],
  ["x[0] = 1", "__setitem__"],
  ["1 in x", "__contains__"],
  ["for a in x:", "__iter__"],
  ["save", null],
  ["save()", null],
])("%s calls %s", (expression, method) => {
  expect(operatorMethod(expression)).toBe(method);
});

test("a reference is the name after self or super(), and nothing else", () => {
  expect(referenceAt("super(A, self).f(self.x)", 16)).toMatchObject({ start: "A", name: "f" });
  expect(referenceAt("super(A, self).f(self.x)", 23)).toMatchObject({ via: "self", name: "x" });
  expect(referenceAt("self.a.b", 8)).toBeNull();
  expect(referenceAt("myself.a", 8)).toBeNull();
});

test("a classic class asks the instance first, and lets operators reach __getattr__", async () => {
  const text =
    "class A:\n  @property\n  def x(self): pass\n  def f(self): self.x = 1\n  def __getattr__(self, n): pass\n";
  const analysis = await analyze({
    files: [{ path: "main.py", text }],
    python: 2,
  });
  const trace = (name: string, on: LookupTarget): string =>
    summary(traceLookup(analysis.classes, classNamed(analysis, "A").id, name, on));
  expect(trace("x", "instance")).toBe("instance-value");
  expect(trace("len(x)", "operator")).toBe("getattr A");
  expect(trace("f", "class")).toBe("unbound-method A");
  expect(trace("mro", "class")).toBe("error");
});
