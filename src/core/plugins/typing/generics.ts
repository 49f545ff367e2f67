import { classRepr, typeError } from "../../evaluator/classes/failures";
import { aliasOf } from "../../evaluator/evaluate/subscripts";
import type { BaseInHeader } from "../../evaluator/extension/plugin";
import { descendsFrom } from "../../evaluator/heap/hierarchy";
import { optionsOf } from "../../evaluator/heap/paths";
import {
  textOf,
  UNKNOWN,
  type Alias,
  type Failure,
  type Instance,
  type PyClass,
  type Value,
} from "../../evaluator/heap/values";
import type { Machine } from "../../evaluator/machine";

export const GENERIC = "typing:Generic";
export const PROTOCOL = "typing:Protocol";
export const ALIAS = "typing._GenericAlias";

const VARIABLE_KINDS = new Set(["typing:TypeVar", "typing:ParamSpec", "typing:TypeVarTuple"]);

function isVariable(value: Value): value is Instance {
  return value.kind === "instance" && VARIABLE_KINDS.has(value.cls.ref ?? "");
}

function isTypingAlias(value: Value): value is Alias {
  return value.kind === "alias" && value.maker === ALIAS;
}

function variableRepr({ args: { positional, keywords } }: Instance): string {
  const has = (option: string): boolean => {
    const value = keywords.get(option);
    return value?.kind === "literal" && value.value === true;
  };
  const sign = has("infer_variance")
    ? ""
    : has("covariant")
      ? "+"
      : has("contravariant")
        ? "-"
        : "~";
  return sign + textOf(positional[0]);
}

/** The type variables in some type arguments, or null if an unknown one may hold more. */
function variablesIn(values: readonly Value[], depth = 0): Instance[] | null {
  const found = new Set<Instance>();
  for (const value of values) {
    if (isVariable(value)) found.add(value);
    else if (value.kind === "alias" && depth < 20) {
      const inner = variablesIn(value.args ?? [], depth + 1);
      if (!inner) return null;
      for (const variable of inner) found.add(variable);
    } else if (value.kind !== "class" && value.kind !== "literal") return null;
  }
  return [...found];
}

/** The message of CPython's `TypeError` for `cls[...]` on a generic class, if it is sure to give one. */
function subscriptError(cls: PyClass, args: readonly Value[]): string | null {
  if (cls.ref === GENERIC || cls.ref === PROTOCOL) {
    const lead = `Parameters to ${cls.name}[...] must all be`;
    if (args.some(({ kind }) => kind === "class" || kind === "literal")) {
      return `${lead} type variables or parameter specification variables.`;
    }
    return args.every(isVariable) && new Set(args).size < args.length ? `${lead} unique` : null;
  }
  const wanted = cls.typeParameters;
  const isPlain = ({ cls: kind, args: made }: Instance): boolean =>
    kind.name === "TypeVar" && !made.keywords.has("default") && !made.moreKeywords;
  if (!wanted?.every(isPlain) || !variablesIn(args)) return null;
  if (wanted.length === 0) return `${classRepr(cls)} is not a generic class`;
  if (wanted.length === args.length) return null;
  const fault = args.length > wanted.length ? "many" : "few";
  return `Too ${fault} arguments for ${classRepr(cls)}; actual ${args.length}, expected ${wanted.length}`;
}

/** `Generic.__class_getitem__`. */
export function subscriptGeneric(_: Machine, origin: Value, index: Value): Value {
  if (origin.kind !== "class") return UNKNOWN;
  const alias = aliasOf({ origin, maker: ALIAS }, index);
  const message = subscriptError(origin, alias.args ?? []);
  return message
    ? { kind: "unknown", name: origin.name, error: { type: "TypeError", message } }
    : alias;
}

export function aliasEntries(
  vm: Machine,
  { value: alias, index, all }: BaseInHeader,
): PyClass[] | undefined {
  if (alias.kind !== "alias") return undefined;
  const { origin } = alias;
  const later = all.slice(index + 1).flatMap(optionsOf);
  // `Base[T]` of an unknown `Base` is most likely an alias, before which `Generic[T]` drops out.
  if (origin.ref === GENERIC && all.slice(index + 1).some(({ kind }) => kind === "unknown"))
    return [];
  if (alias.isNamed) {
    const isGeneric = (base: Value): boolean => {
      const cls = base.kind === "alias" ? base.origin : base;
      return isTypingAlias(base) || (cls.kind === "class" && descendsFrom(cls, GENERIC));
    };
    const own = all.includes(origin) ? [] : [origin];
    return later.some(isGeneric) ? own : [...own, vm.classes.recorded(GENERIC)];
  }
  if (origin.ref !== GENERIC) return [origin];
  const hasProtocol = all.some((base) => base.kind === "class" && base.ref === PROTOCOL);
  return hasProtocol || later.some(isTypingAlias) ? [] : [origin];
}

/** What `Generic.__init_subclass__` checks after it. */
export function checkGeneric(cls: PyClass): Failure | null {
  const written = cls.originalBases ?? [];
  const isPlain = written.some((base) => base.kind === "class" && base.ref === GENERIC);
  if (isPlain && cls.name !== "Protocol")
    return typeError("invalid-base", "Cannot inherit from plain Generic");
  const [declared, again] = written
    .filter(isTypingAlias)
    .filter(({ origin }) => origin.ref === GENERIC);
  if (again) return typeError("invalid-base", "Cannot inherit from Generic[...] multiple times.");

  const used = variablesIn(written.filter(({ kind }) => kind !== "native"));
  const listed = declared ? variablesIn([declared]) : used;
  if (!used || !listed || !cls.originalBases) return null;
  cls.typeParameters = listed;
  const unlisted = used.filter((variable) => !listed.includes(variable));
  if (unlisted.length === 0) return null;
  const [extra, known] = [unlisted, listed].map((list) => list.map(variableRepr).join(", "));
  return typeError(
    "invalid-base",
    `Some type variables (${extra}) are not listed in Generic[${known}]`,
  );
}
