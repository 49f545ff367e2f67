import { creationFails } from "../../evaluator/classes/failures";
import { truthOf, type Truth } from "../../evaluator/evaluate/truth";
import { exactEntries } from "../../evaluator/heap/containers";
import {
  textOf,
  type Binding,
  type Failure,
  type LibraryFields,
  type PyClass,
} from "../../evaluator/heap/values";
import type { Machine } from "../../evaluator/machine";
import {
  annotationText,
  declaration,
  decoratorNames,
  isClassVariable,
  mayDeclare,
} from "../shared/declarations";
import { isGiven, some, type Options } from "./options";

/** The name of what `field()` and `attr.ib()` give. */
export const FIELD = "attr._CountingAttr";

export interface Field {
  name: string;
  owner: PyClass;
  /** Its name in `__init__`. */
  alias: string;
  hasDefault: Truth;
  inInit: Truth;
  keywordOnly: Truth;
  /** It has a validator or a converter. */
  isChecked: Truth;
  hasOwnHook: boolean;
}

declare module "../../evaluator/heap/values" {
  interface PyClass {
    attrs?: {
      declared: readonly Field[];
      /** Whose `__setattr__` it holds. */
      setter: "frozen" | "hooks" | "other" | "unsure";
    };
  }
}

function readField(
  vm: Machine,
  cls: PyClass,
  name: string,
  binding: Binding | undefined,
  options: Options,
): Field {
  const call = declaration(binding?.value, FIELD);
  const isVague = Boolean(call?.moreKeywords ?? (binding && mayDeclare(binding)));
  const has = (...keys: string[]): Truth => {
    const isDecorator = (one: Binding): boolean =>
      keys.some((key) => decoratorNames(one).includes(`${name}.${key}`));
    const isThere =
      keys.some((key) => isGiven(call?.keywords.get(key))) ||
      (call !== undefined && [...cls.members.values()].some(isDecorator));
    return isThere || (isVague ? null : false);
  };
  const flag = (key: string, otherwise: Truth): Truth => {
    const given = call?.keywords.get(key);
    return isGiven(given) ? truthOf(vm, given) : isVague ? null : otherwise;
  };
  const isPlainDefault = binding !== undefined && !call && !isVague;
  const isDefaultGiven = call && (call.keywords.has("default") || call.positional.length > 0);
  return {
    name,
    owner: cls,
    alias: textOf(call?.keywords.get("alias")) ?? name.replace(/^_+/, ""),
    hasDefault: isPlainDefault || isDefaultGiven === true || has("default", "factory"),
    inInit: flag("init", true),
    keywordOnly: flag("kw_only", options.isOn("kw_only")),
    isChecked: has("validator", "converter"),
    hasOwnHook: isGiven(call?.keywords.get("on_setattr")),
  };
}

function namesOfCalls(cls: PyClass): string[] {
  return [...cls.members].flatMap(([name, { value }]) => (declaration(value, FIELD) ? name : []));
}

export interface Declared {
  fields: Field[];
  /** The members that may be fields too. Null if any name may be one. */
  suspects: string[] | null;
}

export function declaredFields(vm: Machine, cls: PyClass, options: Options): Declared | Failure {
  const these = options.value("these");
  if (these) {
    const entries = these.kind === "dict" ? exactEntries(these) : null;
    const fields = [...(entries ?? [])].map(([name, one]) =>
      readField(vm, cls, name, one, options),
    );
    return { fields, suspects: entries && [] };
  }
  const annotated = [...cls.annotations.keys()].filter(
    (name) => !isClassVariable(annotationText(cls, name)),
  );
  const called = namesOfCalls(cls);
  const bare = called.filter((name) => !annotated.includes(name));
  const isGuessed = options.flavour.isModern && options.given("auto_attribs") === undefined;
  const byAnnotation = isGuessed ? bare.length === 0 : options.isOn("auto_attribs");
  if (byAnnotation && bare.length > 0) {
    const message = `The following \`attr.ib\`s lack a type annotation: ${bare.join(", ")}.`;
    return creationFails("UnannotatedAttributeError", message);
  }
  const names = byAnnotation ? annotated : called;
  const vague = [...cls.members].flatMap(([name, binding]) =>
    mayDeclare(binding) && !binding.generated && binding.site?.value?.kind === "call" ? name : [],
  );
  const suspects = [
    ...vague.filter((name) => !isClassVariable(annotationText(cls, name))),
    ...(byAnnotation === null ? annotated : []),
  ];
  return {
    fields: names.map((name) => readField(vm, cls, name, cls.members.get(name), options)),
    suspects: suspects.filter((name) => !names.includes(name)),
  };
}

/** A field that is declared again moves to its later place. */
export function withInherited(cls: PyClass, own: readonly Field[]): Field[] {
  const fields = new Map<string, Field>();
  const inherited = cls.mro.toReversed().flatMap((one) => one.attrs?.declared ?? []);
  for (const field of [...inherited, ...own]) {
    fields.delete(field.name);
    fields.set(field.name, field);
  }
  return [...fields.values()];
}

/** Those that an ancestor with no decorator writes, and no other class declares or replaces. */
export function ignoredFields(cls: PyClass, fields: readonly Field[]): LibraryFields["ignored"] {
  const plain = cls.mro.slice(1).filter((one) => !one.attrs && !one.alterations);
  return plain.flatMap((owner) =>
    namesOfCalls(owner)
      .filter((name) => !fields.some((field) => field.name === name))
      .filter((name) => cls.mro.find(({ members }) => members.has(name)) === owner)
      .map((name) => ({
        name,
        owner,
        reason: `${owner.name} is not an attrs class`,
        remedy: `Decorate ${owner.name} with @attrs.define(slots=False).`,
      })),
  );
}

export function isAnyChecked(fields: readonly Field[]): Truth {
  return some(fields.map(({ isChecked }) => isChecked));
}

export function initSignature(fields: readonly Field[]): string {
  const taken = fields.filter(({ inInit }) => inInit !== false);
  const text = ({ name, alias, owner, hasDefault }: Field): string => {
    const annotation = annotationText(owner, name);
    const fallback = annotation ? " = ..." : "=...";
    return alias + (annotation ? `: ${annotation}` : "") + (hasDefault === false ? "" : fallback);
  };
  const ordered = taken.filter(({ keywordOnly }) => !keywordOnly).map(text);
  const named = taken.filter(({ keywordOnly }) => keywordOnly).map(text);
  return `(${["self", ...ordered, ...(named.length > 0 ? ["*"] : []), ...named].join(", ")})`;
}

/** The first field without a default that `__init__` would take after one with a default. */
export function misplacedField(fields: readonly Field[]): Field | undefined {
  const ordered = fields.filter(({ inInit, keywordOnly }) => inInit && keywordOnly === false);
  const first = ordered.findIndex(({ hasDefault }) => hasDefault);
  return first < 0 ? undefined : ordered.slice(first).find((one) => one.hasDefault === false);
}
