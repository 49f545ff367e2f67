import type { Dice } from "./dice";
import type { Draft } from "./draft";

/** The text of `tools.py`, through which a module can write without an assignment of its own. */
export const TOOLS = `def set_part(target, value):
    target.Part = value

def assign(target, name, value):
    setattr(target, name, value)

def part_of(target):
    def install(cls):
        target.Part = cls
        return cls
    return install

def method_of(target):
    def install(function):
        target.added = function
        return function
    return install
`;

/** Makes `module`, which has imported `victim` by its alias, rebind a name or patch a class there. */
export function addWrite(dice: Dice, module: Draft, victim: Draft): void {
  const name = dice.pick([...victim.own]);
  const target = `${victim.alias}.${name}`;
  const value = dice.pick([...module.classes.keys()]);
  const write = dice.pick([
    `${target} = ${value}`,
    `setattr(${victim.alias}, "${name}", ${value})`,
    `tools.assign(${victim.alias}, "${name}", ${value})`,
    `def _rebind():\n    ${target} = ${value}\n_rebind()`,
    `${target}.Part = ${value}`,
    `tools.set_part(${target}, ${value})`,
    `@tools.part_of(${target})\nclass Installed:\n    Part = dict`,
    `def _patch(self): pass\n${target}.patched = _patch`,
    `@tools.method_of(${target})\ndef _added(self): pass`,
  ]);
  if (write.includes("tools.")) module.add("import tools");
  module.add(write);
  victim.writers.add(module);
}
