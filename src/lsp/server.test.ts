import { once } from "node:events";
import { rmSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import {
  CancellationTokenSource,
  LSPErrorCodes,
  type CodeAction,
  type ShowDocumentParams,
  type TypeHierarchyItem,
} from "vscode-languageserver";
import { TextDocument } from "vscode-languageserver-textdocument";
import { BuiltCommand } from "../../test/support/command";
import { Editor } from "../../test/support/editor";

const MIXINS = `class Logged:
    def save(self):
        label = "🐍🐍"; self.describe()
        super().save()
`;
const STORES = `from shop.mixins import Logged
class Disk:
    def save(self): pass
    def describe(self): pass
class Cloud(dict):
    def save(self): pass
class Local(Logged, Disk): pass
class Remote(Logged, Cloud):
    def describe(self): pass
    def save(self): super().save()
`;
const BROKEN = "class A: pass\nclass B(A): pass\nclass C(A, B): pass\n";
const TOP = { start: { line: 0, character: 0 }, end: { line: 0, character: 0 } };
const PATIENT = { timeout: 60_000 };

const command = new BuiltCommand();
let editor: Editor;

function codesOf(client: Editor, file: string) {
  return expect.poll(() => client.codes(file), PATIENT);
}

function actionsAt(file: string, marked: string, only: string): Promise<CodeAction[]> {
  const { textDocument, position } = editor.at(file, marked);
  const range = { start: position, end: position };
  const params = { textDocument, range, context: { diagnostics: [], only: [only] } };
  return editor.connection.sendRequest("textDocument/codeAction", params);
}

beforeAll(async () => {
  await command.build();
  command.writeAll({
    "app/index.html": "<head></head>",
    "work/shop/__init__.py": "",
    "work/shop/mixins.py": MIXINS,
    "work/shop/stores.py": STORES,
  });
  editor = await new Editor(command).start("work");
  await editor.open("work/shop/mixins.py", MIXINS);
  await editor.open("work/shop/stores.py", STORES);
});
afterAll(() => command.dispose());

test("a hover on a class gives its order, and says its doubts", async () => {
  expect(await editor.hover("work/shop/stores.py", "class Re|mote")).toBe(
    "**MRO:** `Remote` → `Logged` → `Cloud` → `dict` → `object`",
  );
  expect(await editor.hover("work/shop/stores.py", "Logged, Cl|oud")).toContain(":** `Cloud` →");
  expect(await editor.hover("work/shop/stores.py", "pa|ss")).toBeUndefined();
  await editor.open("work/unsaved.py", "from nowhere import Base\nclass A(Base): pass\n");
  expect(await editor.hover("work/unsaved.py", "class |A")).toMatch(/Not certain: .*Base/);
});

test("an order is in doubt once another file replaces the bases", async () => {
  await editor.open("work/plain.py", "class Base: pass\nclass Plain(Base): pass\n");
  expect(await editor.hover("work/plain.py", "class |Plain")).not.toContain("Not certain");
  await editor.open("work/patch.py", "import plain\nplain.Plain.__bases__ = (dict,)\n");
  expect(await editor.hover("work/plain.py", "class |Plain")).toContain("Not certain");
});

test("a hover on a method gives what it overrides, who overrides it, and its chains", async () => {
  const text = await editor.hover("work/shop/mixins.py", "def sa|ve");
  expect(text).toContain("**In subclasses, it overrides** `Disk.save`, `Cloud.save`");
  expect(text).toContain("**Overridden by** `Remote.save` (extends)");
  expect(text).toContain("**Chain for `Local`:** `Logged.save` → `Disk.save`");
  expect(text).toContain("**Chain for `Remote`:** `Remote.save` → `Logged.save` → `Cloud.save`");
  expect(await editor.hover("work/shop/stores.py", "sa|ve(self): super")).toContain(
    "**Overrides** `Logged.save`",
  );
});

test("in a mixin, each concrete class's target is offered", async () => {
  expect(await editor.places("definition", "work/shop/mixins.py", "super().s|ave")).toEqual([
    "work/shop/stores.py:2:8",
    "work/shop/stores.py:5:8",
  ]);
  // Each snake takes two units, so a count of characters would miss the name's end.
  expect(await editor.places("definition", "work/shop/mixins.py", "self.describe|")).toEqual([
    "work/shop/stores.py:3:8",
    "work/shop/stores.py:8:8",
  ]);
  expect(await editor.hover("work/shop/mixins.py", "self.|describe")).toMatch(
    /For `Local`:.*Disk\.describe/,
  );
});

test("implementations are the overrides, or the subclasses", async () => {
  expect(await editor.places("implementation", "work/shop/mixins.py", "def |save")).toEqual([
    "work/shop/stores.py:9:8",
  ]);
  expect(await editor.places("implementation", "work/shop/mixins.py", "|Logged")).toEqual([
    "work/shop/stores.py:6:6",
    "work/shop/stores.py:7:6",
  ]);
});

test("the type hierarchy goes both ways, also through a built-in class", async () => {
  const ask = (method: string, params: object): Promise<TypeHierarchyItem[]> =>
    editor.connection.sendRequest(method, params);
  const cursor = editor.at("work/shop/stores.py", "class |Remote");
  const [item] = await ask("textDocument/prepareTypeHierarchy", cursor);
  const bases = await ask("typeHierarchy/supertypes", { item });
  expect(bases).toMatchObject([
    { name: "Logged", uri: editor.uri("work/shop/mixins.py") },
    { name: "Cloud" },
  ]);
  expect(await ask("typeHierarchy/subtypes", { item: bases[0] })).toMatchObject([
    { name: "Local" },
    { name: "Remote" },
  ]);
  const [dict] = await ask("typeHierarchy/supertypes", { item: bases[1] });
  expect(await ask("typeHierarchy/subtypes", { item: dict })).toMatchObject([{ name: "Cloud" }]);
});

test.each([
  ["order", 'class A: pass\r\nclass B(A): pass\r\nclass 𠀀(A, B): "🐍"\r\n', "inconsistent-mro"],
  ["mark", "\ufeffclass A(object, dict): pass\n", "inconsistent-mro"],
  [
    "shared",
    "class A:\r\n    items = []\r\n    def add(self, x):\r\n        self.items.append(x)\r\n",
    "shared-mutable",
  ],
])("a fix mends unsaved text, and keeps its line ends: %s", async (name, text, code) => {
  const file = `work/${name}.py`;
  await editor.open(file, text);
  await codesOf(editor, file).toEqual([code]);
  const document = editor.document(file);
  const range = { start: TOP.start, end: document.positionAt(text.length) };
  const [action] = await editor.connection.sendRequest<CodeAction[]>("textDocument/codeAction", {
    textDocument: { uri: document.uri },
    range,
    context: { diagnostics: [] },
  });
  const mended = TextDocument.applyEdits(document, action?.edit?.changes?.[document.uri] ?? []);
  expect(/(?<!\r)\n/.test(mended)).toBe(!text.includes("\r"));
  await editor.edit(file, range, mended);
  await codesOf(editor, file).toEqual([]);
});

test("files are followed on disk, without the editor's help", async () => {
  await editor.open("work/user.py", "from parts import A, B\nclass C(A, B): pass\n");
  await codesOf(editor, "work/user.py").toEqual([]);
  command.write("work/parts.py", "class A: pass\nclass B(A): pass\n");
  await codesOf(editor, "work/user.py").toEqual(["inconsistent-mro"]);
  await editor.open("work/parts.py", "class A: pass\nclass B: pass\n");
  await codesOf(editor, "work/user.py").toEqual([]);
  const textDocument = { uri: editor.uri("work/parts.py") };
  await editor.connection.sendNotification("textDocument/didClose", { textDocument });
  await codesOf(editor, "work/user.py").toEqual(["inconsistent-mro"]);
  rmSync(join(command.folder, "work/parts.py"));
  await codesOf(editor, "work/user.py").toEqual([]);
});

test("a cancelled request ends, and the next is answered", async () => {
  const text = Array.from({ length: 3000 }, (_, n) => `class C${n}: pass\n`).join("");
  await editor.open("untitled:large", text);
  const source = new CancellationTokenSource();
  const first = editor.hover("untitled:large", "|C7");
  const cursor = editor.at("untitled:large", "|C8");
  const second = editor.connection.sendRequest("textDocument/hover", cursor, source.token);
  source.cancel();
  await expect(second).rejects.toMatchObject({ code: LSPErrorCodes.RequestCancelled });
  expect(await first).toContain("`C7`");
  expect(await editor.hover("untitled:large", "|C9")).toContain("`C9`");
});

test("the command serves the app, and names the class in its address", async () => {
  const shown = new Promise<ShowDocumentParams>((resolve) =>
    editor.connection.onRequest("window/showDocument", (params: ShowDocumentParams) => {
      resolve(params);
      return { success: true };
    }),
  );
  const [action] = await actionsAt("work/shop/stores.py", "super|()", "source");
  await editor.connection.sendRequest("workspace/executeCommand", action?.command);
  const address = new URL((await shown).uri);
  expect(address.hash).toBe("#class=shop.stores.Remote");
  expect(await (await fetch(new URL("project", address))).json()).toMatchObject({ name: "work" });
  await expect(
    editor.connection.sendRequest("workspace/executeCommand", { command: "mroscope.openClass" }),
  ).rejects.toThrow("takes { textDocument, position }");
});

test("with no folder, a file finds its neighbours, and the server exits when told", async () => {
  command.writeAll({ "lone/base.py": "class Base:\n    def run(self): pass\n", "lone/job.py": "" });
  const lone = await new Editor(command).start();
  await lone.open(
    "lone/job.py",
    "from base import Base\nclass Job(Base):\n  def go(self): self.run()",
  );
  const target = () => lone.places("definition", "lone/job.py", "self.|run");
  expect(await target()).toEqual(["lone/base.py:1:8"]);
  command.write("lone/base.py", "\nclass Base:\n\n    def run(self): pass\n");
  await expect.poll(target, PATIENT).toEqual(["lone/base.py:3:8"]);
  await lone.open("untitled:1", BROKEN);
  await codesOf(lone, "untitled:1").toEqual(["inconsistent-mro"]);
  await lone.connection.sendRequest("shutdown");
  void lone.connection.sendNotification("exit");
  expect(await once(lone.server, "exit")).toEqual([0, null]);
});

test("folders import each other, come and go, and follow their settings", async () => {
  const user = "from library import Base\nclass A(Base): pass\n";
  command.writeAll({
    "one/user.py": user,
    "one/old/bad.py": BROKEN,
    "two/library.py": "class Base(dict): pass\n",
  });
  const several = await new Editor(command).start("one");
  await several.open("one/user.py", user);
  expect(await several.hover("one/user.py", "class |A")).toContain("Not certain");
  await several.connection.sendNotification("workspace/didChangeWorkspaceFolders", {
    event: { added: [{ name: "two", uri: several.uri("two") }], removed: [] },
  });
  expect(await several.hover("one/user.py", "class |A")).toContain("`Base` → `dict`");

  await several.open("one/old/bad.py", BROKEN);
  await codesOf(several, "one/old/bad.py").toEqual(["inconsistent-mro"]);
  command.write("one/pyproject.toml", '[tool.mroscope]\nexclude = ["old"]\n');
  await codesOf(several, "one/old/bad.py").toEqual([]);
  command.write("one/pyproject.toml", "[tool.mroscope]\nexclud = []\n");
  await codesOf(several, "one/old/bad.py").toEqual(["inconsistent-mro"]);
  expect(several.messages).toEqual([expect.stringContaining("Did you mean exclude?")]);
  command.write("one/pyproject.toml", '[tool.mroscope]\nignore = ["inconsistent-mro"]\n');
  await codesOf(several, "one/old/bad.py").toEqual([]);
  await several.open(
    "one/twice.py",
    "class A(dict, dict): pass\nclass B:\n  def __eq__(self, other) pass\n",
  );
  await codesOf(several, "one/twice.py").toEqual(["duplicate-base", "syntax"]);
  command.write("one/pyproject.toml", '[tool.mroscope]\nselect = ["syntax"]\n');
  await codesOf(several, "one/twice.py").toEqual(["syntax"]);
});

test("a module of the search path is followed, on disk and unsaved", async () => {
  const user = "from kit.base import Base\nclass Job(Base):\n  def go(self): self.run()";
  const base = "class Base:\n    def run(self): pass\n";
  command.writeAll({
    "app/pyproject.toml": '[tool.mroscope]\nsearch-path = ["../vendor"]\n',
    "app/job.py": user,
    "vendor/kit/__init__.py": "",
    "vendor/kit/base.py": base,
  });
  const own = await new Editor(command).start("app");
  await own.open("app/job.py", user);
  const target = () => own.places("definition", "app/job.py", "self.|run");
  expect(await target()).toEqual(["vendor/kit/base.py:1:8"]);
  for (const lines of [2, 3]) {
    command.write("vendor/kit/base.py", "\n".repeat(lines) + base);
    await expect.poll(target, PATIENT).toEqual([`vendor/kit/base.py:${lines + 1}:8`]);
  }
  await own.open("vendor/kit/base.py", `\n${base}`);
  expect(await target()).toEqual(["vendor/kit/base.py:2:8"]);
  const textDocument = { uri: own.uri("vendor/kit/base.py") };
  await own.connection.sendNotification("textDocument/didClose", { textDocument });
  expect(await target()).toEqual(["vendor/kit/base.py:4:8"]);
});
