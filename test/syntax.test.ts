import fc from "fast-check";
import { expect, test } from "vitest";
import { parse } from "../src/core/syntax/parse";
import { spanOf } from "../src/core/syntax/walk";
import { mutate } from "./support/damage";
import { runPython } from "./support/python";
import { search } from "./support/search";
import sample from "./support/syntaxSample.py?raw";

const SETTINGS = search(3, 5000);

const COMPILE = `
import warnings
warnings.simplefilter("ignore")

def verdict(source):
    try:
        compile(source, "main.py", "exec")
    except SyntaxError as error:
        return {"message": error.msg, "line": error.lineno}

[verdict(source) for source in sources]
`;

type Verdict = { message: string; line: number } | null;

function cpythonVerdicts(sources: string[]): Promise<Verdict[]> {
  return runPython(COMPILE, { sources });
}

function ownVerdict(source: string): Verdict {
  const file = parse(source);
  const [problem] = file.problems;
  return problem ? { message: problem.message, line: spanOf(file, problem).line } : null;
}

test("mutated programs are never flagged falsely, and seldom pass falsely", async () => {
  const programs = sample.split("\n\n\n").map((program) => `${program}\n`);
  const number = fc.noBias(fc.nat());
  const mutants = fc
    .sample(fc.tuple(fc.constantFrom(...programs), number, number, number), SETTINGS)
    .map((choices) => mutate(...choices));
  const sources = [sample, ...mutants];
  const verdicts = await cpythonVerdicts(sources);
  const valid = sources.filter((_, index) => !verdicts[index]);
  const invalid = sources.filter((_, index) => verdicts[index]);

  expect(valid).toContain(sample);
  expect(valid.filter(ownVerdict)).toEqual([]);
  // Faults that take a symbol table to see, such as an unbound `nonlocal`, are not looked for.
  expect(invalid.filter(ownVerdict).length / invalid.length).toBeGreaterThan(0.99);
});

test("common faults get CPython's words and line", async () => {
  const sources = [
    "class A(metaclass=M, B): pass",
    "class A(**options, B): pass",
    "class A(B C): pass",
    "class A(size=1, size=2): pass",
    "class A[T = int, U]: pass",
    "class A:\n\tx = 1\n        y = 2",
    "class A:\n    x = 1\n  y = 2",
    "class A:\n    return",
    "def f(a, a): pass",
    "def f(a=1, b): pass",
    "def f(*): pass",
    "def f(**a, b): pass",
    "def f(*a, /): pass",
    "for f() in a: pass",
    "for a in b:\n    def f(): break",
    "try: a\nexcept: b\nexcept C: d",
    "None = 1",
    "a, b += 1",
    "a, b: int",
    "del f()",
    "a = *b",
    "a = b if c",
    "f(a for a in b, c)",
    "a = 0x",
    "a = 'b' b'c'",
    "a = f'}'",
    "yield",
  ];
  expect(sources.map(ownVerdict)).toEqual(await cpythonVerdicts(sources));
});
