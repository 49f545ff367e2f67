import { expect, test } from "vitest";
import { EXAMPLE_GROUPS } from "../src/app/examples/catalog";
import { codeOf } from "../src/app/examples/code";
import { NOTES } from "../src/app/examples/notes";
import { cpythonOutcomes, predictedOutcomes } from "./support/oracle";
import { analyzeFiles, orderOf } from "./support/project";
import { runPython } from "./support/python";

const examples = EXAMPLE_GROUPS.flatMap((group) => group.examples);

// What each note says that the code does. Pyodide has no Python 2, tkinter or Django.
const OUTPUTS = {
  overriding: "== Invoice ==",
  "class-and-instance": "25 25",
  mangling: "{'_Stopwatch__count': 0, '_Tally__count': 10}",
  methods: "Race",
  descriptors: "8",
  slots: "AttributeError",
  patching: expect.stringMatching(/^<bound method beep .*> <function beep /),
  diamond: "",
  "last-occurrence": "paper",
  impossible: "TypeError",
  cooperative: "power on\npower on\npower on",
  "mixin-order": "open",
  comparison: "a stored page",
  composition: "ding",
  delegation: "asked for count\n12",
  factory: "set theme",
  abstract: "True",
  special: "3 ['Intro', 'Tide', 'Outro']",
  exceptions: "not on the shelf",
  metaclasses: "the Spelling plugin",
};
const ORDERS = {
  classic: ["StudentSavings", "StudentSavings Savings Account Student"],
  tkinter: ["Bell", "Bell ShowsOptions Button Widget BaseWidget Misc Pack Place Grid object"],
  django: [
    "OrderList",
    "OrderList LoginRequiredMixin AccessMixin TitleMixin ListView MultipleObjectTemplateResponseMixin " +
      "TemplateResponseMixin BaseListView MultipleObjectMixin ContextMixin View object",
  ],
  flow: [
    "EditRecipe",
    "EditRecipe OwnerOnly UserPassesTestMixin AccessMixin UpdateView SingleObjectTemplateResponseMixin " +
      "TemplateResponseMixin BaseUpdateView ModelFormMixin FormMixin SingleObjectMixin ContextMixin " +
      "ProcessFormView View object",
  ],
};
const PROBLEMS = {
  impossible: ["inconsistent-mro"],
  cooperative: ["called-twice"],
  "mixin-order": ["mixin-skipped"],
  comparison: ["mixin-skipped"],
  slots: ["no-slot"],
};

const PRINTED = `
import contextlib, io
printed = io.StringIO()
with contextlib.redirect_stdout(printed):
    try: exec(source, {"__name__": "main"})
    except Exception as error: print(type(error).__name__)
printed.getvalue().strip()`;

test.each(examples)(
  "$id opens on its class, and does what its note says",
  async ({ id, view, python }) => {
    const source = codeOf(id);
    const analysis = await analyzeFiles({ "main.py": source }, python);
    expect(analysis.classes.get(view.classId)?.doubts).toEqual([]);
    const problems = analysis.diagnostics.filter(({ severity }) => severity !== "info");
    expect(problems.map(({ code }) => code)).toEqual(PROBLEMS[id] ?? []);
    if (id in ORDERS) return expect(orderOf(analysis, ORDERS[id][0])).toBe(ORDERS[id][1]);

    expect(await runPython(PRINTED, { source })).toEqual(OUTPUTS[id]);
    // The oracle stops at a failing statement that is no class, and keeps one class for each line.
    const classesOnly = id === "slots" ? source.slice(0, source.indexOf("point =")) : source;
    const predicted = new Map(
      predictedOutcomes(analysis).map((outcome) => [outcome.line, outcome]),
    );
    expect([...predicted.values()]).toEqual(await cpythonOutcomes(classesOnly));
  },
);

test("each example has a note, and each note an example", () => {
  expect(Object.keys(NOTES)).toEqual(examples.map(({ id }) => id));
});
