import { execFileSync } from "node:child_process";
import { chmodSync, readFileSync, symlinkSync } from "node:fs";
import { delimiter, join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { BuiltCommand } from "../../test/support/command";
import { findProgram } from "../programs";

const SHOP = `class Logged:
    def save(self): "🐍🐍🐍🐍🐍🐍"; super().save()
class Disk:
    def save(self): pass
class Cloud:
    def save(self): pass
class Local(Logged, Disk): pass
class Remote(Logged, Cloud): pass
`;

const command = new BuiltCommand();
afterAll(() => command.dispose());

test("Neovim, set up as the docs say, shows a finding, answers and applies a fix", async () => {
  await command.build();
  const inFolder = (path: string): string => join(command.folder, path);
  chmodSync(inFolder("cli/mroscope.js"), 0o755);
  symlinkSync("mroscope.js", inFolder("cli/mroscope"));
  const [, setUp = ""] = /```lua\n([^]*?)```/.exec(readFileSync("docs/editors.md", "utf8")) ?? [];
  command.writeAll({
    "init.lua": setUp,
    "work/pyproject.toml": "",
    "work/shop.py": SHOP.replaceAll("\n", "\r\n"),
  });
  const script = join(import.meta.dirname, "session.lua");
  const args = ["--headless", "-n", "-i", "NONE", "-u", inFolder("init.lua"), "-l", script];
  const printed = execFileSync(findProgram("nvim"), args, {
    cwd: inFolder("work"),
    env: { HOME: command.folder, PATH: inFolder("cli") + delimiter + process.env.PATH },
    encoding: "utf8",
  });
  expect(JSON.parse(printed)).toEqual({
    code: "inconsistent-mro",
    hover: "**MRO:** `Local` → `Logged` → `Disk` → `object`",
    targets: [4, 6],
    mended: "class 𠀀(Local, Disk): pass",
  });
});
