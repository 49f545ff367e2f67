import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { definitionsOf, mutate } from "../../test/support/damage";
import { DAMAGE, SETTINGS, WHOLE_FORMS, WRAPPERS } from "../../test/support/pasteForms";
import { parse } from "../core/syntax/parse";
import { repairedFile, repairedPaste } from "./repaired";

const PROGRAM = `from abc import ABC, abstractmethod


class Vehicle(ABC):
    """Anything that moves."""

    wheels: int = 4

    class Meta:
        ordering = ["name"]

    def __init__(self, name, speed=0):
        self.name = name
        if speed > 100:
            raise ValueError("too fast")
        self.speed = speed if speed else 1

    @abstractmethod
    def move(self) -> str:
        pass

    @staticmethod
    def honk():
        print("beep", 2)


class Boat(Vehicle):
    def move(self):
        try:
            for knot in range(3):
                print(knot)
        except KeyError:
            return "sunk"
        else:
            return "sailing"

    def depth(self):
        return 3

    draught = property(depth)


def launch(boat):
    return boat.move()


class Végétal:
    pass


class Duck(Végétal, Boat):
    def move(self):
        return super().move()


duck = Duck("Ann")
`;

const repair = (text, python = 3) => repairedPaste({ before: "", text, after: "" }, python);
const pathsOf = (text) => definitionsOf(parse(text)).map(({ path }) => path);
const isValid = (text) => parse(text).problems.length === 0;

function expectProgram(paste) {
  const { text, repair: done } = repair(paste);
  expect(parse(text).problems, text).toEqual([]);
  expect(pathsOf(text), text).toEqual(pathsOf(PROGRAM));
  expect(text).toMatch(/^ {4}draught = /m);
  expect(text).toMatch(/^duck = /m);
  expect(done.origins).toHaveLength(text.split("\n").length - 1);
}

describe("gives the program back from", () => {
  const each = (forms) => test.each(Object.entries(forms));
  each({ ...DAMAGE, ...SETTINGS, ...WRAPPERS, ...WHOLE_FORMS })("%s", (_, form) =>
    expectProgram(form(PROGRAM)),
  );
  describe.each(Object.entries(DAMAGE))("%s in", (_, damage) => {
    each({ ...SETTINGS, ...WRAPPERS, notebook: WHOLE_FORMS["a notebook"] })("%s", (_, form) =>
      expectProgram(form(damage(PROGRAM))),
    );
  });
  describe.each(Object.entries(SETTINGS))("%s in", (_, setting) => {
    each(WRAPPERS)("%s", (_, wrapper) => expectProgram(wrapper(setting(PROGRAM))));
  });
});

describe("leaves alone", () => {
  const forms = Object.values({ ...DAMAGE, ...SETTINGS, ...WRAPPERS, ...WHOLE_FORMS });
  const inString = (text) => `notes = r'''\n${text}\n'''\n`;
  const piece = fc.oneof(
    fc.constantFrom(...PROGRAM.split("\n\n\n").map((block) => `${block}\n`), "1\n2\n3\n", "...\n"),
    fc.constantFrom(...forms).map((form) => inString(form(PROGRAM))),
    fc.constantFrom(...forms).map((form) => `${form(PROGRAM).replace(/^/gm, "# ")}\n`),
    fc.string({ unit: "grapheme" }).map((text) => `text = ${JSON.stringify(text)}\n`),
  );

  test("every valid program", () => {
    const edit = fc.option(fc.tuple(fc.nat(), fc.nat(), fc.nat()));
    const property = fc.property(fc.array(piece, { minLength: 1 }), edit, (pieces, numbers) => {
      const text = numbers ? mutate(pieces.join(""), ...numbers) : pieces.join("");
      // An edit may part the halves of a character, which no file can hold.
      fc.pre(isValid(text) && text.isWellFormed());
      expect(repair(text)).toEqual({ text });
      expect(repairedFile(Buffer.from(text), 3)).toEqual({ text });
    });
    fc.assert(property, { seed: 1729, numRuns: 300 });
  });

  test("a program with any one line half typed", () => {
    const lines = PROGRAM.split("\n");
    for (const [index, line] of lines.entries()) {
      for (let length = 0; length < line.length; length++) {
        const text = lines.with(index, line.slice(0, length)).join("\n");
        expect(repair(text)).toEqual({ text });
      }
    }
  });

  test.each([
    "Class Raft(Boat):\n    pass",
    "clas Raft:\n    pass",
    "class Raft extends Boat:\n    pass",
    "class Raft(Boat) {\n}",
    "class Raft: def move(self): pass",
    "class Raft:\n    This comment has lost its mark.",
    "class Raft:\n        a = 1\n    b = 2",
    "class Raft:\nclass Punt: pass",
    "Import os",
    "total = one two three",
  ])("the mistake in %j, even beside strings that look like pastes", (mistake) => {
    for (const form of forms) {
      const text = `${PROGRAM}${inString(form(PROGRAM))}${mistake}\n`;
      expect(repair(text)).toEqual({ text });
    }
  });

  test("a class with no body among one-line classes", () => {
    const text = "class A: pass\nclass B(A):\nclass C(B): pass\n";
    expect(repair(text)).toEqual({ text });
  });

  test("Python 2, when that is the chosen version", () => {
    expect(repair("print 'hi'\n", 2)).toEqual({ text: "print 'hi'\n" });
  });
});

test.each(Object.entries({ ...SETTINGS, ...WRAPPERS }))("keeps a mistake inside %s", (_, form) => {
  const { text } = repair(form(PROGRAM.replace("class Boat(Vehicle):", "class Boat(Vehicle)")));
  expect(text).toContain("class Boat(Vehicle)\n");
});

test.each([
  ["print 'a', b  # c", "print('a', b)  # c"],
  ["if x: print '%s' % (\n    y)", "if x: print('%s' % (\n    y))"],
  ["exec code; raise Error, 'no'", "exec(code); raise Error('no')"],
  ["x = `0755` <> 10L, ur'<>'", "x = repr(0o755) != 10, r'<>'"],
  ["def f（a，b）：return a – 1  ❶", "def f(a,b):return a - 1 "],
  ["x = ‘it’s’", "x = 'it’s'"],
  ["class CafÃ©: pass", "class Café: pass"],
  ["\x1b[34mclass\x1b[0m A: pass", "class A: pass"],
  [">>> class A: ...     x = 1 ... >>> A.x", "class A:\n    x = 1\n\nA.x"],
  ["class A:    passclass B(A):    pass", "class A:\n    pass\nclass B(A):\n    pass"],
  ["class A:\n        pass\n    class B: pass", "class A:\n    pass\nclass B: pass"],
  ["In [1]:\nclass A: pass\nOut[1]:\n<odd>", "class A: pass"],
  ["```class A:\n    pass```", "class A:\n    pass"],
  ["@@ -4,1 +4,2 @@ class A:\n     x = 1\n+    y = 2", "class A:\n    x = 1\n    y = 2"],
  ["Like this:\n\n    class A:\n        pass\n\nIt is short.", "class A:\n    pass"],
  ["下面的类很简单：\nclass A: pass", "class A: pass"],
])("repairs %j", (paste, text) => {
  expect(repair(paste).text).toBe(`${text}\n`);
});

test("leaves out an entry that the interpreter refused, if the session went on", () => {
  const refused = ">>> class B(A)\n  File \"<stdin>\", line 1\nSyntaxError: expected ':'\n";
  const textOf = (session) => repairedFile(Buffer.from(session), 3).text.trim();
  expect(textOf(`>>> A = int\n${refused}>>> class B(A): pass\n`)).toBe("A = int\nclass B(A): pass");
  expect(textOf(`>>> A = int\n${refused}`)).toBe("A = int\nclass B(A)");
});

test("says which repairs are guesses", () => {
  const { notes } = repair(">>> class A:\n... pass").repair;
  expect(notes).toEqual([
    { message: "Removed prompts and their output", guessed: false },
    { message: "Put back lost indentation", guessed: true },
  ]);
});

test.each([
  ["class A extends B {\n  constructor() { super(); }\n}", "JavaScript"],
  ["public class A extends B {\n  @Override\n  void f() {}\n}", "Java"],
  ["class A : public B {\npublic:\n  int x;\n};", "C++"],
  ["class A < B\n  def f(x)\n    1\n  end\nend", "Ruby"],
  ["class A\n{\n}", "another language"],
  ["Look:\n```haskell\nmain = pure ()\n```", "haskell"],
  ['{"cells": [], "nbformat": 4, "metadata": {"kernelspec": {"language": "R"}}}', "in R"],
  ['{"cells": [{"cell_type": "code", "sou', "cut short"],
])("refuses %j", (paste, reason) => {
  expect(repair(paste).reason).toContain(reason);
});

describe("among other code, a paste", () => {
  const among = (before, text, after = "") => repairedPaste({ before, text, after }, 3);

  test("is repaired, at the cursor's indentation", () => {
    expect(among("class A:\n    ", ">>> def f(self):\n...     pass").text).toBe(
      "def f(self):\n        pass\n",
    );
  });

  test.each([
    ['def f():\n    """\n', ">>> f()\n1\n", '    """\nx = (\n'],
    ["x = (\nclass A:\n", "    def f(self): pass\n", ""],
    ["# ", "class A extends B {}", ""],
    ['x = """\n', "class A extends B {}", '\n"""\nx = (\n'],
  ])("that fits after %j stays as it is", (before, text, after) => {
    expect(among(before, text, after)).toEqual({ text });
  });
});

describe("a file", () => {
  const code = "class Café: pass\n";
  const utf32 = Buffer.from(Uint32Array.from(`\ufeff${code}`, (one) => one.codePointAt(0)).buffer);

  test.each([
    ["UTF-16", Buffer.from(`\ufeff${code}`, "utf16le")],
    ["UTF-16", Buffer.from(code, "utf16le").swap16()],
    ["UTF-32", utf32],
    ["Windows-1252", Buffer.from(code, "latin1")],
  ])("is read in %s", (encoding, bytes) => {
    const { text, repair: done } = repairedFile(bytes, 3);
    expect(text).toBe(code);
    expect(done.notes[0].message).toContain(encoding);
  });

  test("of binary data is refused", () => {
    const bytes = Uint8Array.from({ length: 500 }, (_, at) => 1 + ((at * 37) % 255));
    expect(repairedFile(bytes, 3).reason).toContain("binary");
  });

  test("of any jumble gives text or a reason", () => {
    const mark = fc.constantFrom(
      ...'>>> |... |```|\n|class A:|def f(self):|else:|“|"""|1 |2 |+|> |(|@@ -1 +1 @@|\\|&#9;|é'.split(
        "|",
      ),
    );
    const jumble = fc.array(mark, { size: "medium" }).map((marks) => Buffer.from(marks.join("")));
    const property = fc.property(fc.oneof(jumble, fc.uint8Array()), (bytes) => {
      const { text, reason } = repairedFile(bytes, 3);
      expect(text ?? reason).toBeTypeOf("string");
    });
    fc.assert(property, { seed: 1729, numRuns: 1000 });
  });
});
