import { describe, expect, test } from "vitest";
import { repairedPaste, type Repaired } from "./repaired";

const A = "class A:\n    x = 1";
const B = "class B(A): pass";
const SESSION = ">>> class A:\n...     x = 1\n...\n";
const NEXT = `>>> ${B}\n`;
const HELP = `Help on class A in module __main__:

class A(builtins.object)
 |  A(x: int)
 |
 |  It's used so:
 |  >>> class Shown(A): pass
 |
 |  Data and other attributes defined here:
 |
 |  x = 1
`;
const MODULE_HELP = `Help on module m:

NAME
    m

CLASSES
    builtins.object
        A

    class A(builtins.object)
     |  Methods defined here:

FILE
    m.py
`;
const INSPECTION = `Init signature: A()\nSource:        \n${A}\nFile:           m.py\nType:           type\nSubclasses:     \n`;
const GETSOURCE = "print(inspect.getsource(A))";

function repair(text: string, before = "", after = ""): Repaired {
  return repairedPaste({ before, text, after }, 3);
}

/** The repaired text, with no blank lines. */
function codeOf(paste: string): string {
  const repaired = repair(paste);
  return "text" in repaired ? repaired.text.replace(/\n+/g, "\n").trim() : repaired.reason;
}

test.each([
  `class A:\n...     x = 1\n...\n${NEXT}`,
  `class A:\n...\n...     x = 1\n${NEXT}`,
  `> class A:\n...     x = 1\n${NEXT}`,
  ` class A:\n...     x = 1\n${NEXT}`,
  `class A:\n    ...     x = 1\n    ${NEXT}`,
  `class A:\n   ...:     x = 1\n   ...: ${B}`,
  `1]: class A:\n   ...:     x = 1\n   ...: ${B}`,
  `class A:\n....:     x = 1\n....: ${B}`,
  `Here is what I typed:\nclass A:\n...     x = 1\n${NEXT}`,
  `kim@desk:~/shop$ python3\nPython 3.14.0 (main) [GCC 14] on linux\n${SESSION}${NEXT}`,
  `PS C:\\shop> python\n${SESSION}${NEXT}`,
  `[ ]\n${A}\n[2]\n0s\n${B}\nStart coding or generate with AI.`,
  `keyboard_arrow_down\nSome classes\n[ ] class A:\n        x = 1\n    ${B}`,
  `[1]\ncheck\n1m 3s\n${A}\n[ ]\n%%bash\nls -l\n[ ]\n${B}`,
  `${A}\n[1]\n✓ 0.0s\nPython\n${B}\n[2]\n✓ 0.1s\nPython`,
  `[ ]\n1 class A:\n2     x = 1\n[ ]\n1 ${B}`,
  `sage: class A:\n....:     x = 1\nsage: ${B}`,
  `[1]:\n${A}\n[1]:\n__main__.A\n[ ]:\n${B}`,
])("finds the classes in %j", (paste) => {
  expect(codeOf(paste)).toBe(`${A}\n${B}`);
});

describe("output makes no class", () => {
  test.each([
    ["help(A)", HELP],
    ["help(m)", MODULE_HELP],
    ["help(A)", HELP.slice(HELP.indexOf("class A("))],
    [GETSOURCE, `${A}\n\n    y = 2\n\n`],
    [GETSOURCE, `@final\n${A}\n\n`],
  ])("after %s", (call, output) => {
    const expected = `${A}\n${call}\n${B}`;
    expect(codeOf(`${SESSION}>>> ${call}\n${output}${NEXT}`)).toBe(expected);
    expect(codeOf(`${SESSION}>>> ${call}\n${output}\n${B}`)).toBe(expected);
    expect(codeOf(`In [1]:\n${A}\nIn [2]:\n${call}\n${output}In [3]:\n${B}`)).toBe(expected);
    expect(codeOf(`[ ]\n${A}\n[2]\n0s\n${call}\n${output}[ ]\n${B}`)).toBe(expected);
  });

  test("after any printed program", () => {
    const paste = `${SESSION}>>> print(text)\nimport os\n\n${A}\n\nclass C: pass\n${NEXT}`;
    expect(codeOf(paste)).toBe(`${A}\nprint(text)\n${B}`);
  });

  test.each([
    `${SESSION}>>> ${GETSOURCE}\n\n${A}\n`,
    `${A}\n${GETSOURCE}\n\nOutput:\n${A}\n`,
    `~~~python\n${A}\n${GETSOURCE}\n~~~\nIt prints:\n~~~\n${A}\n~~~`,
  ])("further down, in %j", (paste) => {
    expect(codeOf(paste)).toBe(`${A}\n${GETSOURCE}`);
  });

  test("after A??", () => {
    expect(codeOf(`In [1]: ${B}\n\nIn [2]: A??\n${INSPECTION}`)).toBe(B);
    expect(codeOf(`${B}\nA??\n${INSPECTION}`)).toBe(B);
  });

  test("by itself", () => {
    expect(repair(HELP)).toEqual({ reason: "it is the output of help, not code" });
  });

  test("but a class that is typed again stays", () => {
    const paste = `${SESSION}>>> ${GETSOURCE}\n${A}\n\n${SESSION}`;
    expect(codeOf(paste)).toBe(`${A}\n${GETSOURCE}\n${A}`);
  });
});

test.each([
  "! pip install x",
  "!{sys.executable} -m pip install x",
  "!!ls",
  "!7z x a.7z",
  "!$HOME/run",
  "!pip install \\\n    one \\\n    two",
  "%R",
  "%R -i df",
  "% matplotlib inline",
  "a, b = !ls",
  "(a, b) = !cat 'my file'",
  "found = %sx ls",
  "B??",
  "??B",
  "%pwd\nB?\nnp.*load*?\nout = !make",
])("removes IPython's %j", (command) => {
  expect(codeOf(`${A}\n${command}\n${B}`)).toBe(`${A}\n${B}`);
});

test("keeps a timed statement, and a block whose body was a command", () => {
  expect(codeOf("%time a = A()\nif a:\n    !ls \\\n  -l")).toBe("a = A()\nif a:\n    pass");
});

test.each([
  "ready = !done",
  "ready = !done and more",
  "B?",
  "!class C: pass",
  "class C:\n    ...\nclass D(C)",
  "class C:\n    ...  # later\nclass D(C)",
  "class C:\n  y = 1\nclass D(C):\nd = D()",
  "[1]\nclass D(C)",
  "y = [\n    0,\n    5,\n    10\n]\nclass D(C)",
  "y = 4\nz = 4\nw = 5\nclass D(C)",
  "class C(A)\n    pass",
])("leaves the mistake in %j", (mistake) => {
  const text = `${A}\n${mistake}\n`;
  expect(repair(text)).toEqual({ text });
});

test("puts back indentation of which one line kept two spaces", () => {
  expect(codeOf("class A:\ndef f(self):\n  pass")).toBe("class A:\n    def f(self):\n        pass");
  expect(codeOf("class A:\npass\nclass B:\n  pass")).toBe("class A:\n    pass\nclass B:\n    pass");
});

test("removes the one number of a short listing", () => {
  expect(codeOf(`${A}\n\n\n5 ${B}`)).toBe(`${A}\n${B}`);
});

describe("a paste beside other text", () => {
  const COMMENT = "# Paste your own classes here.";

  test.each([
    [COMMENT, A, "\n", `\n${A}`],
    [COMMENT, B, "", `\n${B}`],
    [COMMENT, SESSION, "\nclass C: pass", `\n${A}\n`],
    [COMMENT, `\n${SESSION}`, "", `\n${A}\n`],
    ["x = 1  # one", B, "", `\n${B}`],
    [A, B, "", `\n${B}`],
    [A, "def f(self):\n    pass", "", "\n    def f(self):\n        pass"],
    [`${A}\n    # more`, "def f(self): pass", "", "\n    def f(self): pass"],
    ["", A, B, `${A}\n`],
  ])("after %j, %j gets its own lines", (before, text, after, expected) => {
    expect(repair(text, before, after)).toMatchObject({ text: expected });
  });

  test.each([
    [COMMENT, " Or open a file.", ""],
    [COMMENT, `\n${A}`, ""],
    ["# As in ", B, ""],
    ["# ", B, ""],
    ['text = "', B, ""],
    ['text = """a', A, '\n"""'],
    ["x = ", "[\n    1,\n]", ""],
    ["class C(", "A, B", "): pass"],
    ["async ", "def f(): pass", ""],
  ])("after %j, %j stays", (before, text, after) => {
    expect(repair(text, before, after)).toEqual({ text });
  });
});
