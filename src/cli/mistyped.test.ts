import { afterAll, beforeAll, expect, test } from "vitest";
import { BuiltCommand } from "../../test/support/command";
import { mistypedCommand } from "./mistyped";

const command = new BuiltCommand();

beforeAll(async () => {
  await command.build();
  command.writeAll({ "app/good.py": "class Good: pass", "app/bad.py": Uint8Array.of(0xc3) });
});
afterAll(() => command.dispose());

test.each([
  ["chek app", "Did you mean check?"],
  ["shwo app --format json", "Did you mean show?"],
  ["lint app", "The commands are serve, show, check"],
])("%s exits with 2, and starts no server", (args, hint) => {
  expect(command.run(args.split(" "))).toMatchObject({
    status: 2,
    stdout: "",
    stderr: expect.stringContaining(hint),
  });
});

test("a folder that exists is no mistyped command", () => {
  expect(mistypedCommand(["docs", "src"])).toBeNull();
});

test("check does not pass over a file that it cannot read", () => {
  expect(command.run(["check", "app"])).toMatchObject({
    status: 1,
    stdout: "app/bad.py:1:1: unreadable-file Cannot read app/bad.py: it is not UTF-8 text.\n",
  });
});
