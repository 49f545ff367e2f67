import fc from "fast-check";
import { expect, test } from "vitest";
import { parse } from "../src/core/syntax/parse";
import { readWhole } from "../src/core/syntax/reading";
import { definitionDocstring } from "../src/core/syntax/sourceText";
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

/** Asks each function for what is lazy before its body, so that the body cannot give the answer. */
function treeText(body: unknown): string {
  return JSON.stringify(body, (key, node) => {
    if (key === "block" || key === "headerYields") return undefined;
    if (node?.kind !== "def") return node;
    const doc = definitionDocstring(node);
    return { ...node, doc, yields: node.isGenerator, holds: node.holdsClass, body: node.body };
  });
}

const AROUND_BODIES = String.raw`class A:
    def first(self, x=(yield)):
        # A comment.
        r"""Text with \""" and
def inside(): pass
        """
        y = [1.5e+3, 0xf, x if"a" else f"{x!r:>{"#"}}",
  2]
# At the margin.
        return y \
+ 1  # The end.
    @property
    async def second(self):
        ("Doc" 'string')
        class B:
            def third(self):
                yield '''('''
        try:
            x **= 2
        finally:
            print "old"
    size = 1
    def fourth(self):
        """Last."""
match a:
    case 1:
        def fifth():
            for a in b:
                if a: break
    case 2: pass
`;

test("a file with lazy bodies has the tree and the problems of one that is read whole", () => {
  const programs = sample.split("\n\n\n").filter((program) => program.includes("def "));
  const number = fc.noBias(fc.nat());
  const damaged = fc
    .tuple(
      fc.oneof(fc.constant(AROUND_BODIES), fc.constantFrom(...programs)),
      fc.array(fc.tuple(number, number, number), { maxLength: 3 }),
      fc.constantFrom("\n", "\n", "\r\n", "\r", "\n\f"),
      fc.constantFrom("    ", "    ", "\t"),
    )
    .map(([program, edits, lineBreak, indent]) =>
      edits
        .reduce((text, edit) => mutate(text, ...edit), program.replaceAll("    ", indent))
        .replaceAll("\n", lineBreak),
    );
  let hiddenErrors = 0;
  fc.assert(
    fc.property(damaged, (text) => {
      const [lazy, whole] = [parse(text), readWhole(text)];
      expect(treeText(lazy.body)).toBe(treeText(whole.body));
      expect(lazy.problems).toEqual(whole.findProblems());
      expect(lazy.tokenCount).toBe(whole.tokenCount);
      if (whole.hasErrors && !lazy.isPlainlyBroken) hiddenErrors++;
    }),
    search(3, 3000),
  );
  expect(hiddenErrors).toBeGreaterThan(100);
});

test("an error shows plainly unless only parsing a body can find it", () => {
  const sources = ["def f():\n  a\nb = = 1", "def f():\n  (a\nb = 1", "def f():\n  a = = 1"];
  expect(sources.map((source) => parse(source).isPlainlyBroken)).toEqual([true, true, false]);
  expect(sources.map((source) => parse(source).problems.length)).toEqual([1, 1, 1]);
});
