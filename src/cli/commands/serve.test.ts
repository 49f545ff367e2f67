import { once } from "node:events";
import { renameSync, rmSync, symlinkSync } from "node:fs";
import { get } from "node:http";
import { join } from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { analyze } from "../../../test/support/analyze";
import { BuiltCommand } from "../../../test/support/command";

const command = new BuiltCommand();
const onDisk = (path) => join(command.folder, path);
const pathsOf = (files) => files.map(({ path }) => path).sort();
const projectAt = async (url) => (await fetch(new URL("project", url))).json();
let url;

async function serve(...args) {
  const [line] = await once(command.start([...args, "--port=0", "--no-open"]).stdout, "data");
  return /http:\S+/.exec(String(line))[0];
}

/** The project's texts by path, after the server has announced the change. */
async function after(change, server) {
  const [events] = await once(get(new URL("project/events", server)), "response");
  change();
  await once(events, "data");
  events.destroy();
  return Object.fromEntries((await projectAt(server)).files.map(({ path, text }) => [path, text]));
}

beforeAll(async () => {
  await command.build();
  command.writeAll({
    "app/index.html": "<head></head>",
    "shop/__init__.py": "",
    "shop/views.py": "import fast\nfrom kit.parts import Part\nclass View(Part): pass",
    "shop/cart.py": "from .views import View\nclass Cart(View): pass",
    "shop/notes.txt": "private",
    "site/kit/__init__.py": "",
    "site/kit/parts.py": "class Part: pass",
    "site/kit/unused.py": "",
    "site/fast.cpython-314.so": "machine code",
    "neighbour.py": "",
    "live/a.py": "a = 1",
    "single.py": "one = 1",
  });
  symlinkSync("notes.txt", onDisk("shop/disguised.py"));
  url = await serve("shop", "--search-path=site");
});
afterAll(() => command.dispose());

test("tells the page that it has a project", async () => {
  expect(await (await fetch(url)).text()).toContain(
    '<meta name="mroscope-project" content="project">',
  );
});

test("gives out the project's Python files and what they import, and nothing else", async () => {
  const project = await projectAt(url);
  expect(project).toMatchObject({ name: "shop", python: 3, problems: [] });
  expect(pathsOf(project.files)).toEqual(["shop/__init__.py", "shop/cart.py", "shop/views.py"]);
  expect(Object.fromEntries(project.dependencies.map(({ path, text }) => [path, text]))).toEqual({
    "fast.cpython-314.so": "",
    "kit/__init__.py": "",
    "kit/parts.py": "class Part: pass",
  });
  for (const path of ["shop/notes.txt", "project/shop/notes.txt", "..%2Fneighbour.py"]) {
    expect((await fetch(new URL(path, url))).status).toBe(404);
  }
});

test("what it gives out is enough for the page to resolve every base", async () => {
  const { classes } = await analyze(await projectAt(url));
  expect(classes.get("shop.cart.Cart")).toMatchObject({
    mro: ["shop.cart.Cart", "shop.views.View", "kit.parts.Part", "builtins.object"],
    doubts: [],
  });
});

test("for one file of a package, gives out only what that file needs", async () => {
  const project = await projectAt(await serve("serve", "shop/views.py", "--python=2"));
  expect(pathsOf(project.files)).toEqual(["shop/__init__.py", "shop/views.py"]);
  expect(project.python).toBe(2);
});

test.each(["project", "project/events"])("refuses %s under another host's name", async (path) => {
  const request = get(new URL(path, url), { headers: { host: "other.test" } });
  const [response] = await once(request, "response");
  response.resume();
  expect(response.statusCode).toBe(403);
});

test("follows changed, new and deleted files", async () => {
  const live = await serve("live");
  const write = (path, text) => after(() => command.write(path, text), live);
  const remove = (path) => after(() => rmSync(onDisk(path), { recursive: true }), live);
  expect(await write("live/a.py", "a = 2")).toEqual({ "live/a.py": "a = 2" });
  expect(await write("live/new/b.py", "b = 1")).toMatchObject({ "live/new/b.py": "b = 1" });
  expect(await write("live/new/b.py", "b = 2")).toMatchObject({ "live/new/b.py": "b = 2" });
  expect(await remove("live/new")).toEqual({ "live/a.py": "a = 2" });
  expect(await remove("live")).toEqual({});
  expect(await write("live/c.py", "c = 1")).toEqual({ "live/c.py": "c = 1" });
});

test("follows a single file that an editor saves by replacing it", async () => {
  const single = await serve("single.py");
  for (const text of ["two = 2", "three = 3"]) {
    command.write("single.tmp", text);
    const save = () => renameSync(onDisk("single.tmp"), onDisk("single.py"));
    expect(await after(save, single)).toEqual({ "single.py": text });
  }
});

test("recovers when folders above the project are removed and made again", async () => {
  command.write("top/mid/app/a.py", "a = 1");
  const live = await serve("top/mid/app");
  const removeAll = () => rmSync(onDisk("top"), { recursive: true });
  const write = (text) => after(() => command.write("top/mid/app/a.py", text), live);
  expect(await after(removeAll, live)).toEqual({});
  expect(await write("a = 2")).toEqual({ "app/a.py": "a = 2" });
  expect(await after(() => renameSync(onDisk("top"), onDisk("moved")), live)).toEqual({});
  expect(await write("a = 3")).toEqual({ "app/a.py": "a = 3" });
});

test("a file that changes all the time does not hold updates back", async () => {
  command.writeAll({ "busy/a.py": "a = 1", "busy/clock.py": "" });
  const live = await serve("busy");
  let ticking;
  const change = () => {
    ticking = setInterval(() => command.write("busy/clock.py", `now = ${Date.now()}`), 5);
    command.write("busy/a.py", "a = 2");
  };
  const texts = await after(change, live).finally(() => clearInterval(ticking));
  expect(texts).toMatchObject({ "busy/a.py": "a = 2" });
});

test("tells apart two projects of one name, and knows one again", async () => {
  command.writeAll({ "one/src/a.py": "", "two/src/a.py": "" });
  const idOf = async (path) => (await projectAt(await serve(path))).id;
  const [one, again, two] = await Promise.all(["one/src", "./one/src/", "two/src"].map(idOf));
  expect(again).toBe(one);
  expect(two).not.toBe(one);
});
