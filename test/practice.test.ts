import { expect, test } from "vitest";
import { LEVELS, questionAt } from "../src/core/queries/practice/generator/levels";
import { mark } from "../src/core/queries/practice/mark";
import { pose } from "../src/core/queries/practice/pose";
import type { Posed, Question, QuestionKind } from "../src/core/queries/practice/types";
import { analyzeSource } from "./support/analyze";
import { runPython } from "./support/python";

const SEEDS = Array.from({ length: 80 }, (_, seed) => seed);

// The answer as CPython gives it, and as it would be if classes were searched depth-first.
const REAL_RUN = `
def walk(cls):
    return [cls, *(one for base in cls.__bases__ if base is not object for one in walk(base))]
class DepthFirst(type):
    def mro(cls): return [*dict.fromkeys(walk(cls)), object]
def answer(metaclass):
    import builtins
    printed = []
    def build(*parts): return builtins.__build_class__(*parts, metaclass=metaclass)
    scope = {"__name__": "main", "__builtins__": {**vars(builtins), "__build_class__": build, "print": printed.append}}
    try: exec(code, scope)
    except TypeError as error:
        if kind != "accepts" or "consistent method resolution" not in str(error): raise
        return ["no"]
    order = scope[subject].__mro__[:-1]
    if kind == "accepts": return ["yes"]
    if kind == "instance": return sorted(vars(scope[name]))
    if kind == "chain": return ["main." + one for one in printed]
    if kind == "order": return ["main." + cls.__name__ for cls in order]
    return ["main." + cls.__name__ for cls in order if name in vars(cls)][:1] or ["(none)"]
[answer(type), answer(DepthFirst) if compares else None]`;

async function ask(question: Question) {
  const analysis = await analyzeSource(question.code);
  const posed = pose(analysis, question);
  return { posed, marked: (given: string[]) => mark(analysis, question, given) };
}

function wrongAnswers({ form, choices }: Posed, answer: string[]): string[][] {
  const others = choices.map(({ id }) => id).filter((id) => !answer.includes(id));
  if (form === "one") return others.map((id) => [id]);
  const longer = others.map((id) => [...answer, id]);
  const shorter = answer.length > 1 ? answer.map((_, index) => answer.toSpliced(index, 1)) : [];
  return [...longer, ...shorter];
}

test.each(LEVELS.map((level, index) => ({ ...level, index })))(
  "the questions of $title have CPython's answers, and turn on their point",
  async ({ index, crux, kinds }) => {
    const questions = SEEDS.map((seed) => questionAt(index, seed));
    const verdicts = new Set<string>();
    for (const question of questions) {
      const { kind, code, classId, name = "" } = question;
      const { posed, marked } = await ask(question);
      if (typeof posed === "string") throw new Error(`${posed}\n${code}`);
      const compares = crux === "c3" && kind !== "accepts";
      const variables = { kind, code, name, compares, subject: classId.replace("main.", "") };
      const [real, depthFirst] = await runPython<string[][]>(REAL_RUN, variables);
      const { answer } = marked([]);
      if (kind === "accepts") {
        verdicts.add(real[0]);
        expect(answer[0].includes(" ") ? ["no"] : answer, code).toEqual(real);
      } else expect(kind === "instance" ? answer.toSorted() : answer, code).toEqual(real);
      if (compares) expect(depthFirst, code).not.toEqual(real);
      expect(marked(answer).isRight).toBe(true);
      for (const given of wrongAnswers(posed, answer)) {
        const { isRight, diagnosis } = marked(given);
        expect(isRight, code).toBe(false);
        expect(diagnosis, code).toMatch(/^(?!.*(undefined|null)).+\.$/);
      }
      if (crux === "siblings") {
        const omissions = answer.map((_, place) => marked(answer.toSpliced(place, 1)).diagnosis);
        expect(omissions.join(), code).toMatch(/sibling|runs again/);
      }
      const lines = code.trimEnd().split("\n");
      expect(lines.length, code).toBeLessThanOrEqual(25);
      expect(Math.max(...lines.map(({ length }) => length)), code).toBeLessThanOrEqual(48);
    }
    expect(verdicts.size).toBe(kinds.includes("accepts") ? 2 : 0);
    expect(new Set(questions.map(({ kind }) => kind))).toEqual(new Set(kinds));
    expect(new Set(questions.map(({ code }) => code)).size).toBeGreaterThan(70);
    expect(questionAt(index, 7)).toEqual(questions[7]);
  },
  60_000,
);

const DIAMOND = `
class Store:
    size = 1
    def __init__(self): self.rows = []
    def save(self): pass
class Cached(Store):
    def __init__(self):
        super().__init__()
        self.cache = {}
    def save(self): super().save()
class Logged(Store):
    size = 2
    def __init__(self): self.log = []
    def save(self): super().save()
class Shop(Cached, Logged): pass
shop = Shop()
shop.open = True
`;

function about(kind: QuestionKind, name?: string, code = DIAMOND): Question {
  return { kind, code, classId: "main.Shop", name };
}

function ids(names: string): string[] {
  return names.split(" ").map((name) => (/^[A-Z]/.test(name) ? `main.${name}` : name));
}

test.each<[QuestionKind, string | undefined, string, string]>([
  [
    "order",
    undefined,
    "Shop Cached Store Logged",
    "That is the depth-first order, but Logged comes before Store, because Logged inherits from Store.",
  ],
  [
    "order",
    undefined,
    "Shop Logged Cached Store",
    "It first goes wrong at place 2: Cached comes before Logged, because Shop lists Cached before Logged.",
  ],
  ["order", undefined, "Store Cached Logged Shop", "The search starts at Shop itself"],
  ["owner", "size", "Store", "That is what the depth-first order would find"],
  ["owner", "size", "Cached", "Cached has no size of its own"],
  [
    "chain",
    "save",
    "Cached Store",
    "super() in Cached goes to a sibling, Logged, not to the parent Store",
  ],
  [
    "chain",
    "__init__",
    "Cached Logged Store",
    "Logged.__init__ does not pass the call on, so Store.__init__ never runs.",
  ],
  [
    "instance",
    "shop",
    "cache log open size",
    "size is a class variable: shop can read it, but Logged holds it.",
  ],
  ["instance", "shop", "cache log open rows", "Store.__init__ would set rows, but it never runs"],
  ["instance", "shop", "cache open", "super() in Cached goes to a sibling, Logged"],
  ["instance", "shop", "cache log", "The line shop.open = True gives shop its own open."],
])("a wrong %s (%s) of %s is diagnosed", async (kind, name, given, diagnosis) => {
  const { marked } = await ask(about(kind, name));
  expect(marked(ids(given)).diagnosis).toContain(diagnosis);
});

test("a wrong order opens the merge where the class is held back, or another is taken", async () => {
  const { marked } = await ask(about("order"));
  const reveals = ["Shop Cached Store Logged", "Shop Logged Cached Store", "Store Shop"].map(
    (given) => marked(ids(given)).reveal,
  );
  expect(reveals).toEqual([2, 1, 0].map((step) => ({ view: "merge", step })));
});

test("the tutorials' rule is recognised", async () => {
  const code = `class A: pass\nclass B: pass\nclass C: pass
class J(A, B): pass\nclass K(A, C): pass\nclass Shop(J, K): pass`;
  const { marked } = await ask(about("order", undefined, code));
  expect(marked(ids("Shop J B K A C")).diagnosis).toContain("the tutorials’ rule");
});

test("a rejected class is explained by its demands, or by Python's error", async () => {
  const parents = "class Store: pass\nclass Cached(Store): pass\n";
  const clash = await ask(about("accepts", undefined, `${parents}class Shop(Store, Cached): pass`));
  expect(clash.marked(["yes"])).toMatchObject({
    answer: ["main.Cached main.Store"],
    sentence: expect.stringContaining(
      "Shop lists Store before Cached, and Cached inherits from Store",
    ),
    diagnosis: "No order can have Store both before and after Cached.",
  });
  for (const bases of ["int, str", "Store, Store", "bool"]) {
    const other = await ask(about("accepts", undefined, `${parents}class Shop(${bases}): pass`));
    expect(other.marked(["other"]).isRight).toBe(true);
  }
});

test("the choices do not betray whether a class is accepted", async () => {
  const line = "class A: pass\nclass B(A): pass\nclass C(B): pass\n";
  const accepted = await ask(about("accepts", undefined, `${line}class Shop(C, A): pass`));
  const rejected = await ask(about("accepts", undefined, `${line}class Shop(A, C): pass`));
  expect(accepted.posed).toHaveProperty("choices.length", 5);
  expect(accepted.posed).toEqual(rejected.posed);
});

test("library bases can be asked about", async () => {
  const code = `from django.contrib.auth.mixins import LoginRequiredMixin
from django.views.generic import ListView
class Shop(LoginRequiredMixin, ListView): pass`;
  const { marked } = await ask(about("owner", "dispatch", code));
  expect(marked([]).sentence).toContain("LoginRequiredMixin.dispatch");
});

const UNKNOWN = "from elsewhere import Base\nclass Shop(Base): pass\nshop = Shop()";

test.each<[QuestionKind, string | undefined, string, string]>([
  ["order", undefined, UNKNOWN, "not certain"],
  ["accepts", undefined, UNKNOWN, "not certain"],
  ["owner", "size", UNKNOWN, "not certain"],
  ["instance", "shop", UNKNOWN, "not certain"],
  [
    "chain",
    "save",
    `${DIAMOND.replace("class Shop", "class Old")}class Shop(Store):\n def save(self):\n  if self.rows: super().save()`,
    "not certain",
  ],
  [
    "chain",
    "save",
    "class A:\n def save(self, to): pass\nclass Shop(A):\n def save(self): super().save()",
    "raises TypeError",
  ],
  ["instance", "shop", `${DIAMOND}shop.missing\nshop.late = 1`, "Line 18 raises"],
  ["order", undefined, `${DIAMOND}def (`, "not valid Python"],
  ["accepts", undefined, "class A(bool): pass\nclass Shop(A): pass", "fails first"],
  ["chain", "size", DIAMOND, "not a method"],
  ["owner", "cache", DIAMOND, "set on the instance"],
  ["instance", "till", DIAMOND, "till holds no instance"],
  ["order", undefined, "class Shop(int, str): pass", "Python rejects Shop"],
  ["order", undefined, "", "no class main.Shop"],
])("%s (%s) is not asked where it has no sure answer: %#", async (kind, name, code, reason) => {
  expect((await ask(about(kind, name, code))).posed).toContain(reason);
});
