import { iterate } from "../evaluate/iteration";
import { display, joinText } from "../evaluate/operators";
import { anyOf } from "../evaluate/truth";
import { partialSequence, sequence } from "../heap/containers";
import { argumentValues } from "../heap/provenance";
import {
  affixesOf,
  INERT_TEXT,
  literal,
  numberOf,
  textOf,
  tuple,
  UNKNOWN,
  verdict,
  type Value,
} from "../heap/values";
import { mayCallSpecials, SHOWING } from "../objects/implicit";
import { show } from "../objects/showing";
import type { Native, Natives } from "./native";

/** A value's text as parts for `joinText`, with null for what is not known. */
function partsOf(value: Value | undefined): (string | null)[] {
  const affixes = affixesOf(value);
  return affixes ? [affixes.prefix, null, affixes.suffix] : [value ? display(value) : null];
}

/** Beyond ASCII, Python's rules for case and for spaces differ from JavaScript's. */
function isAscii(text: string): boolean {
  return /^[\t-\r -~]*$/.test(text);
}

/** For a method whose text and arguments must all be known. */
function method(use: (self: string, ...given: string[]) => Value, otherwise: Value): Native {
  return (_, { positional, keywords, morePositional }) => {
    const texts = positional.map(textOf);
    if (keywords.size > 0 || morePositional || !texts.every((text) => text !== null))
      return otherwise;
    const [self = "", ...given] = texts;
    return isAscii(self) ? use(self, ...given) : otherwise;
  };
}

function rewrite(change: (self: string, ...given: string[]) => string): Native {
  return method((...texts) => joinText([change(...texts)]), INERT_TEXT);
}

function matches(pattern: RegExp): Native {
  return method((self) => literal(pattern.test(self)), UNKNOWN);
}

/** For a change that treats each letter alone, and so applies to a partly known text. */
function eachLetter(change: (text: string) => string): Native {
  return (_, { positional: [self] }) =>
    joinText(partsOf(self).map((part) => (part !== null && isAscii(part) ? change(part) : null)));
}

function hasAffix(test: "startsWith" | "endsWith"): Native {
  return (_, { positional: [self, wanted, ...rest] }) => {
    const options = (wanted?.kind === "sequence" ? wanted.items : [wanted])?.map(textOf);
    const whole = textOf(self);
    const known = whole ?? affixesOf(self)?.[test === "startsWith" ? "prefix" : "suffix"];
    if (rest.length > 0 || !options || known === undefined) return UNKNOWN;
    const truths = options.map((option) => {
      if (option === null) return null;
      return known[test](option) || (whole === null && option[test](known) ? null : false);
    });
    return verdict(anyOf(truths));
  };
}

function strip(sides: { start?: true; end?: true }): Native {
  return rewrite((self, letters = " \t\n\v\f\r") => {
    let [start, end] = [0, self.length];
    while (sides.start && start < end && letters.includes(self.charAt(start))) start++;
    while (sides.end && start < end && letters.includes(self.charAt(end - 1))) end--;
    return self.slice(start, end);
  });
}

function partition(find: "indexOf" | "lastIndexOf"): Native {
  return method(
    (self, separator = "") => {
      const at = self[find](separator);
      const missing = find === "indexOf" ? [self, "", ""] : ["", "", self];
      const found = [self.slice(0, at), separator, self.slice(at + separator.length)];
      return tuple((at < 0 ? missing : found).map(literal));
    },
    tuple([INERT_TEXT, INERT_TEXT, INERT_TEXT]),
  );
}

function split(from: "start" | "end"): Native {
  return (vm, { positional: [self, by, most], keywords }) => {
    const [text, separator] = [textOf(self), textOf(by)];
    const limit = most ?? keywords.get("maxsplit");
    const count = limit ? numberOf(limit) : -1;
    if (text !== null && !by && keywords.size === 0)
      return sequence(vm, "list", (text.match(/\S+/g) ?? []).map(literal));
    if (text === null || !separator || count === null)
      return partialSequence(vm, "list", [{ value: INERT_TEXT, maybe: true }]);
    const parts = text.split(separator);
    if (count >= 0 && count < parts.length - 1) {
      const at = from === "start" ? count : 0;
      const rest = parts.splice(at, parts.length - count);
      parts.splice(at, 0, rest.join(separator));
    }
    return sequence(vm, "list", parts.map(literal));
  };
}

const format: Native = (vm, { positional: [self, ...given], keywords }) => {
  const template = textOf(self);
  if (template === null || /\{[^{}]+\{/.test(template)) return INERT_TEXT;
  let next = 0;
  const parts = template.split(/(\{\{|\}\}|\{[^{}]*\})/).flatMap((piece, index) => {
    if (index % 2 === 0) return piece;
    if (piece === "{{" || piece === "}}") return piece.charAt(0);
    const [, field = "", path = "", rest] = /^\{(\w*)((?:\.\w+)*)(.*)\}$/s.exec(piece) ?? [];
    const root = /^\d*$/.test(field) ? given[field ? Number(field) : next++] : keywords.get(field);
    if (!root || (rest && rest !== "!s")) return null;
    const names = path.split(".").slice(1);
    return partsOf(names.reduce((object, name) => vm.attribute(object, name), root));
  });
  return joinText(parts);
};

const join: Native = (vm, { positional: [self, source = UNKNOWN] }) => {
  const items = iterate(vm, source);
  if (textOf(self) === null || items.some(({ maybe }) => maybe)) return INERT_TEXT;
  const separator = textOf(self);
  return joinText(
    items.flatMap(({ value }, index) => [index > 0 ? separator : "", ...partsOf(value)]),
  );
};

function capitalize(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1).toLowerCase();
}

export const TEXT: Natives = {
  "builtins.str": (vm, { positional: [value = literal("")] }) =>
    joinText(affixesOf(value) ? partsOf(value) : [show(vm, value, "str")]),
  "builtins.repr": (vm, { positional: [value = UNKNOWN] }) => {
    const text = textOf(value);
    if (text === null) return joinText([show(vm, value, "repr")]);
    return /^[ -&(-[\]-~]*$/.test(text) ? literal(`'${text}'`) : INERT_TEXT;
  },
  "builtins.str.startswith": hasAffix("startsWith"),
  "builtins.str.endswith": hasAffix("endsWith"),
  "builtins.str.lower": eachLetter((text) => text.toLowerCase()),
  "builtins.str.casefold": eachLetter((text) => text.toLowerCase()),
  "builtins.str.upper": eachLetter((text) => text.toUpperCase()),
  "builtins.str.capitalize": rewrite(capitalize),
  "builtins.str.title": rewrite((self) => self.replace(/[a-z]+/gi, capitalize)),
  "builtins.str.format": (vm, args) => {
    mayCallSpecials(vm, argumentValues(args), SHOWING);
    return format(vm, args);
  },
  "builtins.str.join": join,
  "builtins.str.replace": method(
    (self, old, replacement) => (old ? joinText(self.split(old), replacement) : INERT_TEXT),
    INERT_TEXT,
  ),
  "builtins.str.strip": strip({ start: true, end: true }),
  "builtins.str.lstrip": strip({ start: true }),
  "builtins.str.rstrip": strip({ end: true }),
  "builtins.str.removeprefix": rewrite((self, prefix = "") =>
    self.startsWith(prefix) ? self.slice(prefix.length) : self,
  ),
  "builtins.str.removesuffix": rewrite((self, suffix = "") =>
    self.endsWith(suffix) ? self.slice(0, self.length - suffix.length) : self,
  ),
  "builtins.str.partition": partition("indexOf"),
  "builtins.str.rpartition": partition("lastIndexOf"),
  "builtins.str.split": split("start"),
  "builtins.str.rsplit": split("end"),
  "builtins.str.find": method((self, part = "") => literal(self.indexOf(part)), UNKNOWN),
  "builtins.str.rfind": method((self, part = "") => literal(self.lastIndexOf(part)), UNKNOWN),
  "builtins.str.isupper": matches(/^[^a-zA-Z]*[A-Z][^a-z]*$/),
  "builtins.str.islower": matches(/^[^a-zA-Z]*[a-z][^A-Z]*$/),
  "builtins.str.isalpha": matches(/^[a-z]+$/i),
  "builtins.str.isalnum": matches(/^[a-z\d]+$/i),
  "builtins.str.isdigit": matches(/^\d+$/),
  "builtins.str.isidentifier": matches(/^[a-z_]\w*$/i),
};
