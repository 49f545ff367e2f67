import { truthOf } from "../evaluate/truth";
import { eitherOf, optionsOf } from "../heap/paths";
import { NONE, numberOf, textOf, type Scope, type Value } from "../heap/values";
import { failImportWith, passOnFailure } from "../importing/failures";
import { perhaps, type Machine } from "../machine";
import { argument, type Native } from "./native";

/** The texts that a module's name may be. A module that is imported does not run as the script. */
export function moduleNames(value: Value | undefined): string[] | null {
  const names = value ? optionsOf(value).map(textOf) : [null];
  if (!names.every((name) => name !== null)) return null;
  return names.length > 1 ? names.filter((name) => name !== "__main__") : names;
}

function importOne(vm: Machine, name: string, scope: Scope): Value {
  if (!vm.modules.exists(name, scope))
    failImportWith(vm, "ModuleNotFoundError", `No module named '${name}'`);
  const module = vm.modules.load(name, scope);
  passOnFailure(vm, module);
  return module;
}

/** Imports one of some absolute names, without knowing which. */
export function importNamed(vm: Machine, names: readonly string[], scope: Scope): Value {
  const [only] = names;
  if (only !== undefined && names.length === 1) return importOne(vm, only, scope);
  return eitherOf(names.map((name) => perhaps(vm, () => importOne(vm, name, scope))));
}

/** `__import__`, which gives the top package unless it is asked for names. */
export const importStatement: Native = (vm, args) => {
  const names = moduleNames(argument(args, 0, "name"));
  const level = argument(args, 4, "level");
  const wantsLeaf = truthOf(vm, argument(args, 3, "fromlist") ?? NONE);
  const isAbsolute = !level || numberOf(level) === 0;
  if (!names?.every((name) => /^\w/.test(name)) || !args.call || !isAbsolute) return undefined;
  const { scope } = args.call;
  const leaf = importNamed(vm, names, scope);
  if (wantsLeaf) return leaf;
  const tops = names.map((name) => vm.modules.load(name.replace(/\..*/, ""), scope));
  return eitherOf(wantsLeaf === null ? [leaf, ...tops] : tops);
};
