import fc from "fast-check";
import { assert, expect, test } from "vitest";
import { settle } from "../../../test/support/browser/app";
import { FakeBrowser, type Tab } from "../../../test/support/browser/browser";

const SEED = Number(process.env.MODEL_SEED ?? 1);
const RUNS = Number(process.env.MODEL_RUNS ?? 10);
const MOST_TABS = 3;

const PASTES = ["Ant", "Bee", "Cow"].map(
  (name) => `class ${name}: pass\nclass Sub(${name}): pass\n`,
);
const LINKED = ["Sent", "Shared"].map((name) => `class ${name}: pass\nclass Low(${name}): pass\n`);

interface ModelTab {
  text: string;
  /** The user typed or pasted it, so there is nowhere else to get it from. */
  isOwn: boolean;
}

interface Model {
  tabs: ModelTab[];
  shown: ModelTab;
  /** The user's code that was replaced, and has not been deleted since. */
  kept: Set<string>;
  typed: number;
}

interface Real {
  browser: FakeBrowser;
  tabs: Tab[];
  tab: Tab;
}

type Command = fc.AsyncCommand<Model, Real>;

function textOf(tab: Tab): string {
  return tab.texts["main.py"] ?? "";
}

function replace(model: Model, text: string, isOwn: boolean): void {
  if (model.shown.isOwn && model.shown.text !== text) model.kept.add(model.shown.text);
  Object.assign(model.shown, { text, isOwn });
}

function checkRules({ shown, kept }: Model, { tab }: Real): void {
  expect(textOf(tab)).toBe(shown.text);
  const records = tab.app.earlierWork();
  const earlier = records.map(({ files }) => files[0]?.text);
  expect([shown.text, ...earlier]).toEqual(expect.arrayContaining([...kept]));
  const rows = records.map((record) => JSON.stringify(tab.app.rowOf(record, records)));
  expect(new Set([shown.text, ...earlier]).size).toBe(earlier.length + 1);
  expect(new Set(rows).size).toBe(rows.length);
}

function command(name: string, act: (model: Model, real: Real) => unknown): Command {
  return {
    check: () => true,
    toString: () => name,
    async run(model, real) {
      await act(model, real);
      await settle();
      checkRules(model, real);
    },
  };
}

const paste = (text: string): Command =>
  command(`paste ${text.slice(6, 9)}`, async (model, { tab }) => {
    if (text === model.shown.text) return;
    await tab.paste(text);
    replace(model, text, true);
  });

const type = command("type", (model, { tab }) => {
  // Typing carries work on, so the text before it need not stay.
  model.kept.delete(model.shown.text);
  model.shown.text += `class Typed${++model.typed}: pass\n`;
  model.shown.isOwn = true;
  tab.type(model.shown.text);
});

const reload = command("reload", async (_, { tab }) => {
  tab.app.showTutorial(!tab.app.useView.getState().tutorial);
  const { view } = tab.app.currentWork();
  await tab.reload();
  expect(tab.app.currentWork().view).toEqual(view);
});

const openTab = command("open a tab", async (model, real) => {
  if (real.tabs.length === MOST_TABS) return;
  real.tab = await real.browser.open();
  real.tabs.push(real.tab);
  model.shown = { text: textOf(real.tab), isOwn: false };
  model.tabs.push(model.shown);
});

const turnTo = (index: number, isFrozen: boolean): Command =>
  command(`turn to ${isFrozen ? "frozen " : ""}tab ${index}`, async (model, real) => {
    real.tab = real.tabs[index] ?? real.tab;
    model.shown = model.tabs[index] ?? model.shown;
    await real.tab.focus();
    await (isFrozen ? real.tab.reload() : real.tab.hearOfStorage());
  });

const followLink = (text: string): Command =>
  command(`follow ${text.slice(6, 10)}`, async (model, { tab }) => {
    const work = { ...tab.app.currentWork(), files: [{ path: "main.py", text }], view: {} };
    const code = await tab.app.encodeWork(work);
    await tab.follow(tab.app.linkUrl("http://localhost/mroscope/", { code, isEmbedded: false }));
    replace(model, text, false);
  });

const back = command("go back", async (model, { tab }) => {
  await tab.back();
  if (textOf(tab) === model.shown.text) return;
  expect(LINKED).toContain(textOf(tab));
  if (model.shown.isOwn) expect(tab.app.useMessage.getState().message?.title).toMatch(/History/);
  replace(model, textOf(tab), false);
});

const openExample = command("open an example", (model, { tab }) => {
  const example = tab.app.findExample("overriding");
  assert(example);
  tab.app.openExample(example);
  expect(textOf(tab)).toContain("class Invoice");
  replace(model, textOf(tab), false);
});

const startNew = command("New", (model, { tab }) => {
  tab.app.startNewWork();
  replace(model, "", false);
});

const deleteEarlier = command("delete earlier work", async (model, { tab }) => {
  tab.app.offerToDeleteEarlierWork();
  await tab.pressMessageButton("Delete");
  model.kept.clear();
});

const anyCommand = fc.oneof(
  { weight: 3, arbitrary: fc.constantFrom(...PASTES).map(paste) },
  { weight: 2, arbitrary: fc.constantFrom(...LINKED).map(followLink) },
  {
    weight: 3,
    arbitrary: fc.tuple(fc.nat(MOST_TABS - 1), fc.boolean()).map((how) => turnTo(...how)),
  },
  {
    weight: 8,
    arbitrary: fc.constantFrom(type, reload, openTab, back, openExample, startNew, deleteEarlier),
  },
);

async function run(commands: Iterable<Command>): Promise<void> {
  const browser = new FakeBrowser();
  const tab = await browser.open();
  const shown = { text: textOf(tab), isOwn: false };
  const model: Model = { tabs: [shown], shown, kept: new Set(), typed: 0 };
  await fc.asyncModelRun(() => ({ model, real: { browser, tabs: [tab], tab } }), commands);
}

const [A = "", B = ""] = PASTES;
const [SENT = "", SHARED = ""] = LINKED;

test.each<[string, Command[]]>([
  ["another tab's paste", [paste(A), openTab, turnTo(0, false), paste(B), turnTo(1, true)]],
  ["another tab's typing", [paste(A), openTab, turnTo(0, false), type, turnTo(1, true)]],
  ["another tab's deleting", [paste(A), openTab, paste(B), deleteEarlier, turnTo(0, true)]],
  ["Back after editing a link", [followLink(SENT), followLink(SHARED), type, back, reload]],
])("no work is lost to %s", (_, commands) => run(commands));

test("no work is lost to any mix of tabs, reloads, links, examples and pastes", async () => {
  const commands = fc.commands([anyCommand], { maxCommands: 30, size: "max" });
  await fc.assert(fc.asyncProperty(commands, run), {
    seed: SEED,
    numRuns: RUNS,
    endOnFailure: true,
  });
}, 600_000);
