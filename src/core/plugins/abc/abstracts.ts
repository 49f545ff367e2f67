import { countAbstract } from "../../evaluator/heap/abstract";
import { setField } from "../../evaluator/heap/journal";
import type { PyClass } from "../../evaluator/heap/values";
import type { Machine } from "../../evaluator/machine";

/** What `ABCMeta` does once it has made a class. */
export function fixAbstracts(cls: PyClass): void {
  const isCertain = cls.bases.every(({ abstracts }) => abstracts?.isCertain ?? true);
  cls.abstracts = { names: countAbstract(cls), isCertain };
}

/** `abc.update_abstractmethods`, which `@dataclass` calls too. */
export function renewAbstracts(vm: Machine, cls: PyClass): void {
  const before = cls.abstracts;
  const names = before && countAbstract(cls);
  if (!names || names.join() === before.names.join()) return;
  const isCertain = before.isCertain && !vm.paths.speculating && !vm.state.tentative;
  setField(cls.members.owner, cls, "abstracts", { names, isCertain });
}
