import { once } from "node:events";
import { get } from "node:http";
import { text } from "node:stream/consumers";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { version } from "../../package.json";
import { BuiltCommand } from "../../test/support/command";
import orders from "../../test/cases/classes/orders.py?raw";

const command = new BuiltCommand();

beforeAll(async () => {
  await command.build();
  command.write("shop/orders.py", orders);
  command.write("orders.py", "class Other: pass");
  command.write("broken.zip", "PK, and no more");
  const chain = Array.from({ length: 2100 }, (_, n) => `class C${n + 1}(C${n}): pass`);
  command.write("deep.py", ["class C0: pass", ...chain].join("\n"));
  command.write("picture.png", Uint8Array.of(0x89, 0x50, 0x4e, 0x47));
  command.write("app/index.html", "<title>mroscope</title>");
  command.write("app/assets/main.js", "export {};");
});
afterAll(() => command.dispose());

test("prints its version and its help", () => {
  expect(command.run(["--version"])).toEqual({ status: 0, stdout: `${version}\n`, stderr: "" });
  expect(command.run(["show", "--help"]).stdout).toContain("mroscope show PATH");
});

test.each([
  ["show", "needs a Python file"],
  ["show missing.py", "missing.py: there is no such file"],
  ["show app", "app: it holds no Python files"],
  ["show picture.png", "binary data"],
  ["show broken.zip", "broken.zip: it is damaged"],
  ["show deep.py", "2,000 ancestors, which is the limit"],
  ["show shop --search-path nowhere", "nowhere is not one"],
  ["show shop --python 4", 'not "4"'],
  ["--exclude tests", "--exclude needs a PATH"],
  ["show shop/orders.py --class Nope", "no class named Nope"],
  ["show - --format xml", 'not "xml"'],
  ["show - --format", "--format needs a value"],
  ["show - --port 1", "--port is not an option of show"],
  ["--port many", 'not "many"'],
  ["--colour", "no option --colour"],
  ["draw", "draw: there is no such file"],
])("`%s` exits with 2 and one line that names the cause", (args, cause) => {
  const { status, stdout, stderr } = command.run(args.split(" "));
  expect({ status, stdout }).toEqual({ status: 2, stdout: "" });
  expect(stderr).toMatch(/^mroscope: .*\n$/);
  expect(stderr).toContain(cause);
});

describe("show", () => {
  test("reports a file by the path that opens it", () => {
    const { status, stdout } = command.run(["show", "shop/orders.py"]);
    expect(status).toBe(0);
    expect(stdout).toContain("class Ledger(Cached, Audited)  shop/orders.py:16");
  });

  test("--class keeps that class and those that it builds on", () => {
    const { stdout } = command.run(["show", "shop/orders.py", "--class=Car", "--format=json"]);
    const names = JSON.parse(stdout).classes.map(({ name }) => name);
    expect(names.sort()).toEqual(["Car", "Engine", "object", "type"]);
  });

  test("reads standard input, and treats faults in the code as results", () => {
    const { status, stdout } = command.run(["show", "-"], "class A(int, int): pass");
    expect(status).toBe(0);
    expect(stdout).toContain("TypeError: duplicate base class int");
  });

  test("is quiet when the reader closes the pipe", async () => {
    const child = command.start(["show", "-"]);
    child.stdout.destroy();
    child.stdin.end(orders);
    const [stderr, [status]] = await Promise.all([text(child.stderr), once(child, "exit")]);
    expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
  });
});

describe("serve", () => {
  let url;
  beforeAll(async () => {
    const [line] = await once(command.start(["--port", "0", "--no-open"]).stdout, "data");
    url = new URL(/http:\S+/.exec(String(line))[0]);
  });

  test("serves the app on loopback", async () => {
    expect(url.hostname).toBe("127.0.0.1");
    expect(await (await fetch(url)).text()).toBe("<title>mroscope</title>");
    const script = await fetch(new URL("assets/main.js?v=1", url));
    expect(script.headers.get("content-type")).toContain("text/javascript");
  });

  test.each(["missing.js", "project", "..%2Fpackage.json", "%zz"])(
    "has no file %s",
    async (path) => {
      expect((await fetch(new URL(path, url))).status).toBe(404);
    },
  );

  test("refuses a request made under another host's name", async () => {
    const [response] = await once(get(url, { headers: { host: "other.test" } }), "response");
    response.resume();
    expect(response.statusCode).toBe(403);
  });

  test("says so when its port is taken", () => {
    const { status, stderr } = command.run(["serve", "--port", url.port, "--no-open"]);
    expect(status).toBe(2);
    expect(stderr).toContain(`Port ${url.port} is in use`);
  });
});
