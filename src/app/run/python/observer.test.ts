import { loadPyodide } from "pyodide";
import { beforeAll, describe, expect, test } from "vitest";
import { analyzeFiles } from "../../../../test/support/project";
import { classOf } from "../../../core/model/classes";
import type { RunReport } from "../../../core/model/run";
import { mergeRun } from "../../../core/queries/run/results";
import { importRoots } from "../../../core/queries/run/roots";
import { OBSERVER } from "./observer";
import { readReport } from "./report";

let observe: (request: string) => string;
let printed: string[] = [];

beforeAll(async () => {
  const pyodide = await loadPyodide({ stdout: (line) => printed.push(line) });
  observe = pyodide.runPython(OBSERVER);
});

function run(code: string, main = "main.py", others: Record<string, string> = {}): RunReport {
  printed = [];
  const files = Object.entries({ [main]: code, ...others }).map(([path, text]) => ({ path, text }));
  const dependencies = [{ path: "vendor.py", text: "class Vendor: pass" }];
  const roots = importRoots(files, main, new Map());
  const report = readReport(observe(JSON.stringify({ files, dependencies, main, roots })), files);
  if (typeof report === "string") throw new Error(report);
  return report;
}

function made({ classes }: RunReport): string[] {
  return classes.flatMap(({ name, made }) => (made ? `${name}:${made.line}` : [])).sort();
}

test("finds each class that the code makes, however it does, and no other", () => {
  const report = run(`import abc, collections, dataclasses, enum, types, typing, fractions
class Meta(type):
    def __new__(cls, *args): return super().__new__(cls, *args)
class A(metaclass=Meta):
    import graphlib
    class Inner: pass
for name in "BC": type(name, (A,), {})
D = collections.namedtuple("D", "x")
E = types.new_class("E")
F = abc.ABCMeta("F", (), {})
@dataclasses.dataclass(slots=True)
class G: x: int
class H(typing.NamedTuple): x: int
I = enum.Enum("I", "a b")
class J:
    def __init_subclass__(cls): raise ValueError
try:
    class Refused(J): pass
except ValueError: pass
for word in ["a"] * 100_000: type(word)`);
  expect(report.error).toBeNull();
  expect(made(report).join(" ")).toBe(
    "A:4 B:7 C:7 D:8 E:9 F:10 G:12 H:13 I:14 Inner:6 J:15 Meta:2",
  );
});

test("reads objects without running any of the user's code", () => {
  const report = run(`def spy(*args): print("ran") if armed else None; return 0
armed = False
class Meta(type):
    __eq__ = __hash__ = __repr__ = __instancecheck__ = spy
    def __getattribute__(cls, name): spy(); return super().__getattribute__(name)
class Descriptor(metaclass=Meta): __get__ = spy
class Base(metaclass=Meta): __slots__ = ("filled", "empty", "__dict__")
class Thing(Base):
    __repr__ = __getattr__ = __getattribute__ = __eq__ = __len__ = spy
    size = __class__ = __dict__ = property(spy)
    field = Descriptor()
thing = same = Thing()
thing.filled = 1
thing.parts = [Thing(), "a"]
thing.me = thing
armed = True`);
  expect(printed).toEqual([]);
  expect(report.objects.map(({ name }) => name)).toEqual(["thing", "thing.parts[0]"]);
  expect(report.objects[0]).toMatchObject({
    aliases: ["same"],
    isWhole: true,
    attributes: [
      { name: "parts", text: "[<Thing object>, 'a']" },
      { name: "me", object: 0 },
      { name: "filled", text: "1" },
    ],
  });
});

test("imports the project's files and its dependencies from their roots", () => {
  const report = run(
    "from .base import Base\nfrom vendor import Vendor\nclass Cart(Base, Vendor): print(__name__)",
    "src/shop/cart.py",
    { "src/shop/__init__.py": "", "src/shop/base.py": "\nclass Base: pass" },
  );
  expect(printed).toEqual(["__main__"]);
  expect(made(report)).toEqual(["Base:2", "Cart:3"]);
});

test("ends the list of classes at its limit", () => {
  const report = run("for n in range(600): type(f'C{n}', (), {})");
  expect([made(report).length, report.isCut]).toEqual([500, true]);
});

describe("errors", () => {
  test("keep the classes made so far, and show only the user's frames", () => {
    const report = run("class A: pass\ninput('Name?')");
    expect(made(report)).toEqual(["A:1"]);
    expect(report.error?.traceback.match(/File .*/g)).toEqual([
      'File "main.py", line 2, in <module>',
    ]);
  });

  test.each([
    ["input()", "no keyboard"],
    ["import tkinter", "tkinter is a part of the standard library"],
    ["from django.db import models", "no module django"],
    ["import threading\nthreading.Thread().start()", "threads"],
  ])("%s gets advice", (code, advice) => {
    expect(run(code).error?.advice).toContain(advice);
  });

  test("include a syntax error and endless recursion, but no clean exit", () => {
    expect(run("class A(:").error?.traceback).toContain("SyntaxError");
    expect(run("def f(): f()\nf()").error?.traceback).toContain("RecursionError");
    expect(run("raise SystemExit(0)").error).toBeNull();
  });
});

test("a run confirms, corrects and adds to the analysis", async () => {
  const code = `import dataclasses, fractions
class A: pass
@dataclasses.dataclass(slots=True)
class B: x: int
class C(eval(bytes([65]))): pass
exec("class D(C, fractions.Fraction): pass")
def unused():
    class E: pass`;
  const analysis = await analyzeFiles({ "main.py": code });
  const { classes, verdicts } = mergeRun(analysis.classes, run(code));
  const nameOf = (id: string): string => classOf(classes, id).name;
  expect(Object.fromEntries([...verdicts].map(([id, verdict]) => [nameOf(id), verdict]))).toEqual({
    A: "confirmed",
    B: "confirmed",
    C: "differs",
    D: "runtime-only",
  });
  expect(classOf(classes, "main.C").mro?.map(nameOf)).toEqual(["C", "A", "object"]);
  const mentioned = [...classes.values()].flatMap((info) => [info.metaclass, ...(info.mro ?? [])]);
  expect(mentioned.filter((id) => !classes.has(id))).toEqual([]);
});

test("a run gives the class variables that the program left", async () => {
  const code = `import enum
class A:
    count = 0
    seen = []
    gone = 1
    def off(self): pass
    def kept(self, size): pass
class Color(enum.Enum): RED = 1
def change():
    A.count += 2; A.seen.append("x"); A.off = None; A._new = 1.5
    del A.gone
eval("change()")`;
  const { classes } = mergeRun((await analyzeFiles({ "main.py": code })).classes, run(code));
  const rows = classOf(classes, "main.A").attributes.map(({ name, value, signature }) => [
    name,
    value ?? signature,
  ]);
  expect(Object.fromEntries(rows)).toEqual({
    count: "2",
    seen: "['x']",
    off: "None",
    kept: "(self, size)",
    _new: "1.5",
  });
  expect(classOf(classes, "main.Color").attributes[0]).toMatchObject({
    value: "1",
    isOwnInstance: true,
  });
});
