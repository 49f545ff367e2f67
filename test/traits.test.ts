import fc from "fast-check";
import { expect, test } from "vitest";
import { describeDoubt } from "../src/core/model/doubts";
import { declaredTraits } from "../src/core/queries/protocols/declared";
import { specialTraits } from "../src/core/queries/protocols/special";
import { isStandardSubclass, STANDARD_HOOKS } from "../src/core/queries/subclassing/hooks";
import { isSubclass } from "../src/core/queries/subclassing/isSubclass";
import { abstractness } from "../src/core/queries/traits/abstractMethods";
import {
  catchesOf,
  exceptionTree,
  type ExceptionBranch,
} from "../src/core/queries/traits/exceptions";
import { analyzeSource, classNamed, sourceClasses } from "./support/analyze";
import { runPython } from "./support/python";
import { search } from "./support/search";

const SETTINGS = search(5, 150);

const HEADER = `
from abc import ABC, ABCMeta, abstractmethod
from collections.abc import Hashable, Iterable, Mapping, Sequence, Sized
from typing import Protocol, SupportsInt, TypedDict, runtime_checkable
`;

// prettier-ignore
const BASES = [
  "object", "object", "ABC", "ABC", "Protocol", "Protocol", "Sized", "Iterable", "Hashable",
  "Sequence", "Mapping", "SupportsInt", "dict", "list", "tuple", "Exception",
];
const MEMBERS = [
  ...["call", "contains", "enter", "exit", "next", "get", "eq", "lt", "gt", "le"].map(
    (name) => `def __${name}__(self, *args): return True`,
  ),
  ...["len", "hash", "int"].map((name) => `def __${name}__(self): return 0`),
  ...["iter", "hash", "len"].map((name) => `__${name}__ = None`),
  "def __iter__(self): return iter(())",
  "def __getitem__(self, key): raise IndexError",
  "def save(self): pass",
  "@abstractmethod\n    def save(self): pass",
  "@property\n    @abstractmethod\n    def size(self): pass",
  "size = 1",
  "size: int",
];

const shape = fc.record({
  bases: fc.array(fc.oneof(fc.nat(20), fc.constantFrom(...BASES)), { minLength: 1, maxLength: 2 }),
  members: fc.array(fc.constantFrom(...MEMBERS), { maxLength: 4 }),
  checkable: fc.boolean(),
  registers: fc.option(fc.oneof(fc.nat(20), fc.constantFrom("tuple", "Sized")), { freq: 2 }),
});

const programs = fc.array(shape, { minLength: 3, maxLength: 7 }).map((shapes) =>
  shapes.flatMap(({ bases, members, checkable, registers }, index) => {
    const name = (one: number | string): string =>
      typeof one === "string" ? one : index === 0 ? "Sized" : `C${one % index}`;
    const decorator = checkable && bases.includes("Protocol") ? "@runtime_checkable\n" : "";
    const body = [...members, "pass"].map((line) => `    ${line}\n`).join("");
    const statement = `${decorator}class C${index}(${bases.map(name).join(", ")}):\n${body}`;
    if (registers === null) return [statement];
    // The registries have no standard ABC above them, or programs would affect each other.
    return [
      statement,
      `class R${index}(metaclass=ABCMeta): pass\nclass S${index}(R${index}): pass\n`,
      `R${index}.register(C${index})\n`,
      `S${index}.register(${name(registers)})\n`,
    ];
  }),
);

/** Runs the statements that work, and asks CPython about their classes and those in `library`. */
const ASK = `
import abc, gc, importlib, operator

def verdict(ask):
    try:
        return "yes" if ask() else "no"
    except TypeError:
        return "raises"

def works(use):
    return verdict(lambda: use() or True) == "yes"

def enter(x):
    with x: pass

def traits(cls):
    cls.__abstractmethods__ = frozenset()
    x, y = cls.__new__(cls), cls.__new__(cls)
    uses = {"callable": x, "iterable": lambda: iter(x), "sized": lambda: len(x), "hashable": lambda: hash(x),
        "context manager": lambda: enter(x), "comparable": lambda: x < y}
    return sorted(name for name, use in uses.items() if works(use))

def ask():
    scope, kept = {"__name__": "main"}, []
    for statement in statements:
        try:
            exec(statement, scope)
            kept.append(statement)
        except (TypeError, NameError, RuntimeError):
            pass
    own = {f"main.{name}": cls for name, cls in scope.items() if isinstance(cls, type) and cls.__module__ == "main"}
    parents = own | {id: getattr(importlib.import_module(id.rpartition(".")[0]), id.rpartition(".")[2]) for id in library}
    subclass = {f"{a} {b}": verdict(lambda: issubclass(own[a], parents[b])) for a in own for b in parents}
    instantiable = {id: works(lambda: cls() is None) for id, cls in own.items()}
    return {"source": "".join(kept), "subclass": subclass, "instantiable": instantiable,
        "traits": {id: traits(cls) for id, cls in own.items()}}

gc.collect()
ask()`;

interface Truth {
  source: string;
  subclass: Record<string, string>;
  instantiable: Record<string, boolean>;
  traits: Record<string, string[]>;
}

const TRIED = ["callable", "iterable", "sized", "hashable", "context manager", "comparable"];
const LIBRARY = [
  ...STANDARD_HOOKS.keys(),
  "collections.abc.Sequence",
  "collections.abc.Mapping",
  "typing.SupportsInt",
  "builtins.tuple",
];

/** Returns every verdict on subclassing that came up. */
async function compare(statements: string[]): Promise<string[]> {
  const truth = await runPython<Truth>(ASK, {
    statements: [HEADER, ...statements],
    library: LIBRARY,
  });
  const analysis = await analyzeSource(truth.source);
  const { classes } = analysis;
  const verdicts: string[] = [];
  for (const info of sourceClasses(analysis)) {
    for (const id of [...sourceClasses(analysis).map((one) => one.id), ...LIBRARY]) {
      const parent = classes.get(id);
      if (!parent && !STANDARD_HOOKS.has(id)) continue;
      const { verdict } = parent
        ? isSubclass(classes, info, parent)
        : isStandardSubclass(classes, info, id);
      verdicts.push(verdict);
      const pair = `${info.id} ${id}`;
      if (verdict !== "unknown")
        expect(verdict, `${pair}\n${truth.source}`).toBe(truth.subclass[pair]);
    }
    const where = `${info.id}\n${truth.source}`;
    const abstract = abstractness(classes, info);
    expect(abstract ? abstract.instantiable : true, where).toBe(truth.instantiable[info.id]);
    const held = specialTraits(classes, info, 3).filter(
      ({ name, status }) => status === "has" && TRIED.includes(name),
    );
    // A standard ABC's own methods only stand in, and fail when they are tried.
    const isTriable = (name: string): boolean =>
      !held.some(
        (one) =>
          one.name === name &&
          one.uses.some(({ member }) => member.definition?.owner.module === "collections.abc"),
      );
    expect(
      held
        .map(({ name }) => name)
        .filter(isTriable)
        .sort(),
      where,
    ).toEqual(truth.traits[info.id]?.filter(isTriable));
  }
  return verdicts;
}

test("random classes get CPython's answers on subclassing, instantiation and syntax", async () => {
  const verdicts: string[] = [];
  const agrees = async (statements: string[]): Promise<void> => {
    verdicts.push(...(await compare(statements)));
  };
  await fc.assert(fc.asyncProperty(programs, agrees), SETTINGS);
  expect([...new Set(verdicts)].sort()).toEqual(["no", "raises", "yes"]);
}, 120_000);

test("generated methods, aliases and typed dicts get CPython's answers", async () => {
  const verdicts = await compare([
    "from dataclasses import dataclass\nfrom functools import total_ordering\n",
    "from typing import runtime_checkable as checked\n",
    "@dataclass\nclass Plain: x: int = 0\n",
    "@dataclass(frozen=True, order=True)\nclass Frozen: x: int = 0\n",
    "@total_ordering\nclass Ranked:\n    def __ge__(self, other): return True\n",
    "class Again(Plain): __hash__ = object.__hash__\n",
    "@checked\nclass Closes(Protocol):\n    def close(self): ...\n",
    "class Door:\n    def close(self): ...\n",
    "import collections\nclass Stack(ABC): pass\n",
    "Stack.register(collections.deque)\nStack.register(list)\n",
    "class Pile(list): pass\n",
    "class Row(TypedDict): x: int\n",
  ]);
  expect(verdicts).not.toContain("unknown");
}, 60_000);

async function ask(source: string, child: string, parent: string): Promise<string> {
  const analysis = await analyzeSource(HEADER + source);
  const { verdict, reasons, doubts } = isSubclass(
    analysis.classes,
    classNamed(analysis, child),
    classNamed(analysis, parent),
  );
  return `${verdict}: ${[...reasons, ...doubts.map(describeDoubt)].join(" ")}`;
}

test("a reason follows inheritance and registration step by step", async () => {
  const source =
    "class A(ABC): pass\nclass B(A): pass\nB.register(tuple)\nclass C(tuple): pass\nclass D(B): pass";
  expect(await ask(source, "D", "A")).toBe("yes: D inherits from A: D → B → A.");
  expect(await ask(source, "C", "A")).toBe(
    "yes: C inherits from tuple. B.register(tuple) makes tuple a virtual subclass of B. B inherits from A.",
  );
});

test("a library class that the code registers is shown", async () => {
  const source =
    "import abc, collections\nclass A(abc.ABC): pass\nA.register(collections.deque)\nA.register(str)";
  const { classes } = await analyzeSource(source);
  for (const id of ["collections.deque", "builtins.str"])
    expect(classes.get(id)?.registeredWith).toEqual(["main.A"]);
});

test.each([
  [
    "class A(ABC):\n    @classmethod\n    def __subclasshook__(cls, c): return False\nclass B(A): pass",
    /^unknown: A.__subclasshook__/,
  ],
  [
    "class M(type):\n    def __subclasscheck__(cls, c): return True\nclass A(metaclass=M): pass\nclass B: pass",
    /^unknown: M.__subclasscheck__ decides/,
  ],
  ["from nowhere import X\nclass A: pass\nclass B(X): pass", /^unknown: .*X/],
  ["from nowhere import X\nclass A: pass\nclass B(X, A): pass", /^yes/],
  ["class A: pass\nclass B(A, A): pass", /^raises: B is never created/],
])("what cannot be told is not guessed: %s", async (source, expected) => {
  expect(await ask(source, "B", "A")).toMatch(expected);
});

test.each([
  ["def __enter__(self): pass", "near context manager: C lacks __exit__"],
  ["def __next__(self): pass", "near iterator: next(x) works, but C lacks __iter__"],
  [
    "def __iter__(self): pass\n    def next(self): pass",
    "near iterator: C has next, but Python 3 calls __next__",
  ],
  ["def __getitem__(self, i): pass", "has iterable: C has no __iter__"],
  ["def __getitem__(self, i): pass\n    __iter__ = None", "off iterable: C sets __iter__ to None"],
  [
    "def __get__(self, o, t): pass\n    def __set__(self, o, v): pass",
    "has descriptor: It is a data descriptor",
  ],
  ["def __lt__(self, other): pass", "has comparable: sorted() works, but x <= y raises"],
  ["def read(self): pass", "near Source: C lacks name"],
  ["def read(self): self.name = ''", "has Source: C has every member"],
])("a trait explains itself: %s", async (body, expected) => {
  const protocol = "class Source(Protocol):\n    name: str\n    def read(self): ...\n";
  const analysis = await analyzeSource(`${HEADER}${protocol}class C:\n    ${body}`);
  const info = classNamed(analysis, "C");
  const traits = [
    ...specialTraits(analysis.classes, info, 3),
    ...declaredTraits(analysis.classes, info),
  ];
  expect(traits.map(({ status, name, note }) => `${status} ${name}: ${note}`).join("\n")).toContain(
    expected,
  );
});

test("an exception has its place in the tree, and the clauses that catch it", async () => {
  const analysis = await analyzeSource(`from nowhere import Other
class Missing(KeyError, ValueError): pass
try: pass
except (OSError, LookupError): pass
except Missing: pass
try: pass
except TypeError: pass
except Other: pass
except: pass
`);
  const info = classNamed(analysis, "Missing");
  const draw = ({ info: { name }, children }: ExceptionBranch): string =>
    `${name}(${children.map(draw).join(" ")})`;
  const tree = exceptionTree(analysis.classes, info);
  expect(tree && draw(tree)).toBe(
    "BaseException(Exception(LookupError(KeyError(Missing())) ValueError(Missing())))",
  );
  const { catches, unresolved } = catchesOf(analysis.facts.tries, info);
  expect(
    catches.map(({ clause, as, earlier }) => [
      clause.place.line,
      as.name,
      earlier?.clause.place.line,
      earlier?.certain,
    ]),
  ).toEqual([
    [4, "LookupError", undefined, undefined],
    [5, "Missing", 4, true],
    [9, "BaseException", 8, false],
  ]);
  expect(unresolved).toBe(1);
});

test("a registration under an unknown condition leaves the answer open", async () => {
  const analysis = await analyzeSource(
    "import abc\nclass P(abc.ABC): pass\nclass C: pass\nif input(): P.register(C)",
  );
  const [child, parent] = ["C", "P"].map((name) => classNamed(analysis, name));
  expect(isSubclass(analysis.classes, child, parent).verdict).toBe("unknown");
});

const SHAPES = `import abc, dataclasses
class Shape(abc.ABC):
    @abc.abstractmethod
    def area(self): ...
class Square(Shape): pass
`;
const PATCH = "Square.area = lambda self: 1\n";

test.each([
  `${PATCH}Last = Square`,
  `${PATCH}Last = abc.update_abstractmethods(Square)`,
  `${PATCH}class Last(Square): pass`,
  `class Last(Square): pass\n${PATCH}abc.update_abstractmethods(Square)`,
  "Shape.area = lambda self: 1\nLast = Square",
  "class Last(Shape):\n    area = 1\nLast.size = abc.abstractmethod(lambda self: 1)",
  "def fill(cls):\n    cls.area = 1\n    return cls\n@fill\nclass Last(Shape): pass",
  "class Auto(Shape):\n    def __init_subclass__(cls): cls.area = 1\nclass Last(Auto): pass",
  "class Ranked(abc.ABC):\n    @abc.abstractmethod\n    def __lt__(self, other): ...\n@dataclasses.dataclass(order=True)\nclass Last(Ranked): pass",
])("abstract methods are counted when CPython counts them: %j", async (rest) => {
  const source = `${SHAPES}${rest}\nLast()\n`;
  const works = await runPython(
    'try:\n    exec(source, {"__name__": "main"})\n    works = True\nexcept TypeError:\n    works = False\nworks',
    { source },
  );
  const analysis = await analyzeSource(source);
  const info = classNamed(analysis, rest.includes("class Last") ? "Last" : "Square");
  expect(abstractness(analysis.classes, info)?.instantiable).toBe(works);
  expect(analysis.diagnostics.some(({ code }) => code === "abstract-instantiated")).toBe(!works);
});

test("a recount that may not run leaves a doubt", async () => {
  const analysis = await analyzeSource(
    `${SHAPES}${PATCH}if input(): abc.update_abstractmethods(Square)`,
  );
  expect(abstractness(analysis.classes, classNamed(analysis, "Square"))).toMatchObject({
    instantiable: null,
    doubts: [{ kind: "may-be-recounted" }],
  });
});

test("an inner try gets an exception before the one around it", async () => {
  const source = `class Oops(Exception): pass
try:
    try: raise Oops
    except Exception: line = 4
except Oops:
    try: line = 5
    except Oops: pass
`;
  const analysis = await analyzeSource(source);
  const { catches } = catchesOf(analysis.facts.tries, classNamed(analysis, "Oops"));
  const lines = catches.map(({ clause, inner }) =>
    [clause, ...inner].map(({ place }) => place.line),
  );
  expect(lines).toEqual([[4], [5, 4], [7]]);
  expect(await runPython(`${source}line`, {})).toBe(lines[0]?.[0]);
});
