import fc from "fast-check";
import { expect, test } from "vitest";
import { answerLookup } from "../src/core/queries/lookup/answer";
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
  ["class A:\n  __slots__ = ('x',)", "x", "instance", "error", true],
  [
    "class A:\n  __slots__ = ('x',)\n  def f(self): self.x = 1",
    "x",
    "instance",
    "slot-value A",
    true,
  ],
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
    "error",
    true,
  ],
  [UNKNOWN_BASE, "f", "instance", "bound-method A", true],
  [UNKNOWN_BASE, "x", "instance", "value A", false],
  [UNKNOWN_BASE, "g", "instance", "unknown", false],
  [MODEL, "save", "instance", "bound-method Model", true],
  [MODEL, "objects", "class", "descriptor-value A", true],
  [MODEL, "b_set", "class", "unknown", false],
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

const HOOK = '    def __getattr__(self, name): return "hook"\n';
const PARTS = `class Left:
    def __init__(self): self.a = "Left"; self.do_go = "Left"; self._p = "Left"
class Right:
    a = b = "Right"
class A:
    def __init__(self): self.left = Left(); self.right = Right()
    def __getattr__(self, name):
`;
const REFUSES = `${PARTS}        if name == "a" or name.startswith(("_", "x")): raise AttributeError(name)
        return getattr(self.right, name)`;
const TRIES = `${PARTS}        try: return getattr(self.left, name)
        except AttributeError: return getattr(self.right, name)`;
const LOOPS = `${PARTS}        for part in (self.right, self.left):
            if hasattr(part, name): return getattr(part, name)
        raise AttributeError(name)`;
const PREFIXES = `${PARTS}        name = f"do_{name}"\n        return getattr(self.left, name)`;
const BASE = 'class B:\n    def __init__(self): self.fill()\n    def fill(self): self.x = "B"\n';
const GETTER = 'class B:\n    @property\n    def x(self): return "B"\n';
const DATACLASS = `from dataclasses import dataclass, field
@dataclass
class B:
    x: str = field(default="B")
    y: list = field(default_factory=list)
`;
const ENUM = "import enum\nclass A(enum.Enum):\n    RED = 1\n";

const READ = `
space = {"__name__": "main"}
exec(source, space)
try:
    value = eval(expression, space)
    outcome = value if type(value) is str else repr(value)
except Exception as error:
    outcome = type(error).__name__
outcome`;

/** A program, an expression, what CPython gives for it, and what the trace must say. */
// prettier-ignore
const READS: [string, string, string, RegExp][] = [
  [`class A:\n    __slots__ = ("x",)\n${HOOK}`, "A().x", "hook", /^Whatever A.__getattr__/],
  ['class A:\n    __slots__ = ("x",)', "A().x", "AttributeError", /^AttributeError: the slot A.x is empty/],
  [`class A:\n    __slots__ = ("x",)\n    def __init__(self): self.x = "A"\n${HOOK}`, "A().x", "A", /^The value in the slot/],
  [`class A:\n    x = property()\n${HOOK}`, "A().x", "hook", /^Whatever A.__getattr__/],
  ["class A:\n    x = property(None, lambda self, value: 1)", "A().x", "AttributeError", /^AttributeError: .* no getter/],
  [`class A:\n    @property\n    def x(self): raise AttributeError\n${HOOK}`, "A().x", "hook", /^Whatever A.__getattr__/],
  ["class A:\n    @property\n    def x(self): raise AttributeError('x')\n    @x.setter\n    def x(self, value): pass", "A().x", "AttributeError", /^AttributeError: the getter/],
  [`class A:\n    @property\n    def x(self): raise NotImplementedError\n${HOOK}`, "A().x", "NotImplementedError", /^NotImplementedError/],
  [`${BASE}class A(B): pass`, "A().x", "B", /^The instance's own x, which B.fill sets/],
  [`${BASE}class A(B):\n    def fill(self): pass`, "A().x", "AttributeError", /^AttributeError/],
  [`${BASE}class A(B):\n    def fill(self): super().fill()`, "A().x", "B", /^The instance's own/],
  ['class B:\n    def __init__(self): self.x = 1\nclass A(B):\n    x = "A"\n    def __init__(self): pass', "A().x", "A", /^The value of A.x/],
  [`${GETTER}class A(B):\n    @B.x.setter\n    def x(self, value): pass`, "A().x", "B", /^The property's value: B.x runs/],
  [`${GETTER}class A(B):\n    @B.x.getter\n    def x(self): return "A"`, "A().x", "A", /^The property's value: A.x runs/],
  [`${DATACLASS}class A(B): pass`, "A.x", "B", /^The value of B.x: "B"$/],
  [`${DATACLASS}class A(B): pass`, "A.y", "AttributeError", /^AttributeError/],
  [`${DATACLASS}class A(B):\n    def __init__(self): pass`, "A().y", "AttributeError", /^AttributeError/],
  ["from dataclasses import *\n@dataclass\nclass A:\n    x: int = field(init=False)", "A().x", "AttributeError", /^AttributeError/],
  ['class A:\n    def __init__(self): self.x = "A"\n    @property\n    def x(self): pass\n    @x.setter\n    def x(self, value): self._x = value', "A()._x", "A", /own _x, which A.x sets/],
  [ENUM, "A.RED", "<A.RED: 1>", /^The member A.RED/],
  [ENUM, "A.value", "AttributeError", /^AttributeError: Enum.value works on instances only/],
  ["import types\nclass A:\n    @types.DynamicClassAttribute\n    def x(self): pass", "A.x", "AttributeError", /^AttributeError/],
  ['class shared(property):\n    def __get__(self, _, cls): return "get"\nclass A:\n    @shared\n    def x(cls): pass', "A.x", "get", /^What the __get__/],
  ['class A:\n    def __init__(self): setattr(self, "x", "A")', "A().x", "A", /own x, which A.__init__ sets to "A"/],
  ['class A:\n    def __init__(self): object.__setattr__(self, "x", "A")', "A().x", "A", /^The instance's own/],
  ['class A:\n    def __init__(self): self.__dict__.update(x="A")', "A().x", "A", /^The instance's own/],
  ['class A:\n    def __init__(self): vars(self)["x"] = "A"', "A().x", "A", /^The instance's own/],
  ['class A:\n    def __init__(self):\n        for n in "x": setattr(self, "on_" + n, n)', "A().on_x", "x", /^Unknown/],
  ['class A:\n    def __init__(self):\n        for n in "x": setattr(self, "on_" + n, n)', "A().x", "AttributeError", /^AttributeError/],
  ['def fill(it): it.x = "f"\nclass A:\n    def __init__(self): fill(self)', "A().x", "f", /^Unknown/],
  ['class B:\n    class Meta:\n        x = "B"\nclass A(B):\n    class Meta(B.Meta): pass', "A.Meta.x", "B", /^The value of Meta.x: "B"/],
  ["class A:\n    class Meta: pass", "A().Meta.x", "AttributeError", /^AttributeError: Meta has/],
  [REFUSES, "A().a", "AttributeError", /^AttributeError: A.__getattr__ refuses 'a'/],
  [REFUSES, "A()._p", "AttributeError", /refuses '_p'/],
  [REFUSES, "A().b", "Right", /^The value of Right.b/],
  [TRIES, "A().a", "Left", /Left.__init__ sets/],
  [TRIES, "A().b", "Right", /^The value of Right.b/],
  [LOOPS, "A().a", "Right", /^The value of Right.a/],
  [LOOPS, "A().do_go", "Left", /Left.__init__ sets/],
  [PREFIXES, "A().go", "Left", /own do_go, which Left.__init__ sets/],
  [`${PARTS}        if len(name) > 1: return "long"\n        return getattr(self.left, name)`, "A().go", "long", /^Whatever A.__getattr__/],
];

test.each(READS)("%j: %s gives %s", async (source, expression, outcome, said) => {
  expect(await runPython(READ, { source, expression })).toBe(outcome);
  const { classes, facts } = await analyzeSource(source);
  const [on, name] = [
    expression.includes("()") ? "instance" : "class",
    expression.replace(/.*?\./, ""),
  ] as const;
  const { result } = traceLookup(classes, "main.A", name, on, { relations: facts.relations });
  expect(result.text).toMatch(said);
});

test("a property that only adds a setter runs its parent's getter, and leaves nothing out", async () => {
  const { classes } = await analyzeSource(
    `${GETTER}class A(B):\n    @B.x.setter\n    def x(self, value): pass`,
  );
  const { chain } = answerLookup(classes, "main.A", "x", "instance", {});
  expect(chain).toMatchObject({ entries: [{ owner: { name: "B" } }], skipped: [], doubts: [] });
});

test.each([
  ["if flag: self.x = 1", ["conditionally-set"]],
  ["if flag: return\n        self.x = 1", ["conditionally-set"]],
  ["if flag: self.x = 1\n        else: self.x = 2", []],
])("an attribute that is set by %j has the doubts %j", async (body, kinds) => {
  const { classes } = await analyzeSource(
    `class A:\n    def __init__(self, flag):\n        ${body}`,
  );
  expect(traceLookup(classes, "main.A", "x", "instance").doubts.map(({ kind }) => kind)).toEqual(
    kinds,
  );
});

test("an unknown base that comes first may win, and one that comes later may not", async () => {
  const { classes } = await analyzeSource(
    "from away import Far\nclass B:\n    def f(self): ...\nclass A(Far, B): ...\nclass C(B, Far): ...",
  );
  const resultOf = (id: string, name: string): unknown =>
    traceLookup(classes, id, name, "instance").result;
  expect(resultOf("main.A", "f")).toMatchObject({
    text: "Far comes first, and may win.",
    otherwise: { kind: "bound-method" },
  });
  expect(resultOf("main.A", "g")).toMatchObject({ text: "g may come from Far." });
  expect(resultOf("main.C", "f")).toMatchObject({ kind: "bound-method" });
});
