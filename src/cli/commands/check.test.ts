import { afterAll, beforeAll, expect, test } from "vitest";
import { BuiltCommand } from "../../../test/support/command";

const command = new BuiltCommand();

beforeAll(async () => {
  await command.build();
  command.writeAll({
    "gate.py": `class Door:
    def open(self): pass
class Lock:
    def open(self): super().open()
class Safe(Lock, Door): pass
class Unsafe(Door, Lock): pass
`,
    "fine.py": "class A(Elsewhere):\n class Meta: pass\nclass B:\n class Meta: pass",
  });
});
afterAll(() => command.dispose());

test("check prints a line for each fault, and exits with 1", () => {
  expect(command.run(["check", "gate.py"])).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(
      /^gate\.py:6:7: mixin-skipped In Unsafe, Lock\.open never runs.*\n$/,
    ),
  });
});

test("notes are no faults, and only the JSON holds them", () => {
  expect(command.run(["check", "fine.py"])).toMatchObject({ status: 0, stdout: "" });
  const { status, stdout } = command.run(["check", "fine.py", "--format", "json"]);
  expect(status).toBe(0);
  expect(JSON.parse(stdout)).toEqual({
    version: 1,
    diagnostics: [expect.objectContaining({ code: "unknown-base" })],
  });
});

test("--attribute gives the lookup and the chain", () => {
  const args = ["show", "gate.py", "--class", "Safe", "--attribute", "open"];
  expect(command.run(args).stdout).toMatch(/A call enters:\s+Lock\.open .*\s+Door\.open /);
  expect(JSON.parse(command.run([...args, "--format", "json"]).stdout).lookups).toEqual([
    {
      class: "gate.Safe",
      attribute: "open",
      owner: "gate.Lock",
      depthFirstOwner: "gate.Lock",
      calls: ["gate.Lock", "gate.Door"],
      truncated: false,
      certain: true,
      ownerCertain: true,
      doubts: [],
      result: { kind: "bound-method", message: expect.stringContaining("Lock.open"), doubts: [] },
    },
  ]);
});

test.each([
  ["gate.py", "Saef", "The nearest: gate.Safe"],
  ["fine.py", "Meta", "fine.A.Meta (line 2), fine.B.Meta (line 4)"],
])("in %s, --class %s gets candidates", (file, name, hint) => {
  const { status, stderr } = command.run(["show", file, "--class", name]);
  expect(status).toBe(2);
  expect(stderr).toContain(hint);
});
