import { iterator } from "../../evaluator/builtins/iterators";
import { equal, type Truth } from "../../evaluator/evaluate/truth";
import type { HookTables } from "../../evaluator/extension/plugin";
import { dict } from "../../evaluator/heap/containers";
import { descendsFrom } from "../../evaluator/heap/hierarchy";
import {
  INERT_TEXT,
  literal,
  numberOf,
  positional,
  textOf,
  UNKNOWN,
  type Binding,
  type Instance,
  type PyClass,
  type Value,
} from "../../evaluator/heap/values";
import { mentions } from "../../evaluator/importing/reliance";
import { perhaps, type Machine } from "../../evaluator/machine";
import { writtenMethod } from "../../evaluator/objects/instances";

interface EnumMember {
  name: string;
  value: Value;
  /** Whether a loop over the enum gives it. An alias and a combination of flags are left out. */
  isListed: Truth;
}

declare module "../../evaluator/heap/values" {
  interface Instance {
    enumMember?: EnumMember;
  }
  interface PyClass {
    /** It may have members that are not known to be such. */
    hasVagueEnumMembers?: boolean;
  }
}

function isAutomatic(value: Value): boolean {
  return value.kind === "instance" && value.cls.ref === "enum:auto";
}

/** Turns what the body wrote into members. `isPlain` says that no code of the user's makes their values. */
export function makeMembers(
  cls: PyClass,
  written: readonly [string, Binding][],
  isPlain: boolean,
): void {
  const isFlag = descendsFrom(cls, "enum:Flag");
  const isCounted = isPlain && written.every(([, { value }]) => isAutomatic(value));
  const firstWith = new Map<unknown, string>();
  let areAllKnown = true;
  for (const [index, [name, binding]] of written.entries()) {
    const counted = descendsFrom(cls, "enum:StrEnum")
      ? literal(name.toLowerCase())
      : isFlag && index > 50
        ? UNKNOWN
        : literal(isFlag ? 2 ** index : index + 1);
    const isWritten = isPlain && binding.value.kind !== "instance";
    const value = isCounted ? counted : isWritten ? binding.value : UNKNOWN;
    areAllKnown &&= value.kind === "literal" && typeof value.value !== "boolean";
    const twin = value.kind === "literal" ? firstWith.get(value.value) : undefined;
    if (value.kind === "literal" && !twin) firstWith.set(value.value, name);
    const isBit = !isFlag || Number.isInteger(Math.log2(numberOf(value) ?? 0));
    const isListed = twin ? false : areAllKnown ? isBit : (index === 0 && !isFlag) || null;
    const member: Instance = {
      kind: "instance",
      cls,
      state: null,
      args: positional(binding.value),
      enumMember: { name: twin ?? name, value, isListed },
    };
    cls.members.set(name, { ...binding, value: member });
  }
}

const REACHES_CLASS = /setattr\(|__class__|type\(|cls\./;

/** The user's `__new__` and `__init__` run for each member, and may write to the class. */
export function runMemberMethods(vm: Machine, cls: PyClass): void {
  for (const name of ["__new__", "__init__"]) {
    const written = writtenMethod(cls, name);
    const callee = written?.kind === "wrapper" ? written.callee : written;
    if (callee?.kind !== "function" || !mentions(callee, REACHES_CLASS)) continue;
    for (const { value } of Array.from(cls.members.values())) {
      if (value.kind !== "instance" || value.cls !== cls) continue;
      const [given = UNKNOWN] = value.args.positional;
      const parts = given.kind === "sequence" && given.type === "tuple" ? given.items : [given];
      const args = positional(name === "__new__" ? cls : value, ...(parts ?? []));
      perhaps(vm, () => vm.call(callee, { ...args, morePositional: !parts }));
    }
  }
}

/** Null unless all are known. */
function membersOf(cls: Value | undefined): [string, Binding, EnumMember][] | null {
  if (cls?.kind !== "class" || cls.facts || cls.hasVagueEnumMembers || cls.alterations) return null;
  return [...cls.members].flatMap(([name, binding]): [string, Binding, EnumMember][] => {
    const { value } = binding;
    const member = value.kind === "instance" && value.cls === cls && value.enumMember;
    return member ? [[name, binding, member]] : [];
  });
}

/** `Colour(1)`. */
export function memberWithValue(cls: Value | undefined, value: Value): Value {
  return membersOf(cls)?.find(([, , member]) => equal(member.value, value))?.[1].value ?? UNKNOWN;
}

export const MEMBER_HOOKS = {
  functions: {
    "enum.EnumType.__iter__": (vm, { positional: [cls] }) => {
      const items = membersOf(cls)
        ?.filter(([, , { isListed }]) => isListed !== false)
        .map(([, { value, maybe }, { isListed }]) => ({ value, maybe: maybe || !isListed }));
      return items ? iterator(vm, "builtins:generator", items) : UNKNOWN;
    },
    "enum.EnumType.__getitem__": (vm, { positional: [cls, key] }) => {
      const found = membersOf(cls)?.find(([name]) => name === textOf(key));
      if (!found) vm.state.risks++;
      return found?.[1].value ?? UNKNOWN;
    },
  },
  properties: {
    "enum.EnumType.__members__": (vm, cls) => {
      const entries = membersOf(cls)?.map(([name, binding]): [string, Binding] => [name, binding]);
      return entries && { ...dict(vm, entries), realType: "builtins:mappingproxy" };
    },
    "enum.Enum.name": (_, self) => {
      const member = self.kind === "instance" ? self.enumMember : undefined;
      if (!member) return undefined;
      // It may be an alias, which goes by the earlier member's name.
      return member.isListed === null ? INERT_TEXT : literal(member.name);
    },
    "enum.Enum.value": (_, self) => (self.kind === "instance" ? self.enumMember?.value : undefined),
  },
} satisfies HookTables;
