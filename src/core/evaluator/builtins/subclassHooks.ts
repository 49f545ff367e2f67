import { callRecorded } from "../evaluate/unfollowed";
import { NONE } from "../heap/values";
import { perhaps } from "../machine";
import type { Native } from "./native";

/** Stands for any recorded `__init_subclass__`. Its options hold the class that has it. */
export const INHERITED_HOOK = "<recorded>.__init_subclass__";

/** It does what a plugin tells of it, keeps the keywords that it names, and passes the call on if it is recorded to. */
export const runRecordedHook: Native = (vm, args, options) => {
  const [[cls], owner] = [args.positional, options?.positional[0]];
  if (cls?.kind !== "class" || owner?.kind !== "class") return undefined;
  const hook = vm.plugins.ofClass("subclassed", owner);
  if (hook) hook(vm, cls);
  else callRecorded(vm, `${owner.module}.${owner.qualname}.__init_subclass__`, args);

  const { calls, signature = "" } = owner.facts?.members.__init_subclass__ ?? {};
  const onward = calls?.find(({ via, name }) => via === "super" && name === "__init_subclass__");
  if (!onward) return NONE;
  const taken = new Set(signature.split(/[^\w*]+/));
  const keywords = new Map([...args.keywords].filter(([name]) => !taken.has(name)));
  const method = vm.attribute({ kind: "super", after: owner, self: cls }, "__init_subclass__");
  const passOn = (): unknown => vm.call(method, { ...args, positional: [], keywords });
  if (onward.conditional) perhaps(vm, passOn);
  else passOn();
  return NONE;
};
