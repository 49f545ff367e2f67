import { display, fillSlots, joinText } from "../evaluate/operators";
import { itemsOf, sequence } from "../heap/containers";
import { literal, textOf, UNKNOWN, type Value } from "../heap/values";
import type { Machine } from "../machine";
import type { Native, Natives } from "./native";

function method(use: (self: string, given: Value[], vm: Machine) => Value): Native {
  return (vm, { positional: [self, ...given], keywords }) => {
    const text = textOf(self);
    return text === null || keywords.size > 0 ? UNKNOWN : use(text, given, vm);
  };
}

function affix(test: "startsWith" | "endsWith"): Native {
  return method((self, [wanted, ...rest]) => {
    const options = (wanted?.kind === "sequence" ? wanted.items : [wanted])?.map(textOf);
    if (rest.length > 0 || !options?.every((option) => option !== null)) return UNKNOWN;
    return literal(options.some((option) => self[test](option)));
  });
}

function capitalize(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1).toLowerCase();
}

export const TEXT: Natives = {
  "builtins.str": (_, { positional: [value = literal("")] }) => joinText([display(value)]),
  "builtins.str.startswith": affix("startsWith"),
  "builtins.str.endswith": affix("endsWith"),
  "builtins.str.lower": method((self) => literal(self.toLowerCase())),
  "builtins.str.upper": method((self) => literal(self.toUpperCase())),
  "builtins.str.capitalize": method((self) => literal(capitalize(self))),
  "builtins.str.title": method((self) => literal(self.replace(/\p{L}+/gu, capitalize))),
  "builtins.str.format": method((self, given) => fillSlots(self, /\{\}/, "{", given)),
  "builtins.str.join": method((self, [parts]) =>
    joinText(itemsOf(parts)?.map(textOf) ?? [null], self),
  ),
  "builtins.str.replace": method((self, given) => {
    const [old, replacement] = given.map(textOf);
    const isKnown = given.length === 2 && old && typeof replacement === "string";
    return isKnown ? joinText(self.split(old), replacement) : UNKNOWN;
  }),
  "builtins.str.split": method((self, given, vm) => {
    const separator = given.length === 1 ? textOf(given[0]) : null;
    const parts =
      given.length === 0 ? (self.match(/\S+/g) ?? []) : separator && self.split(separator);
    return parts ? sequence(vm, "list", parts.map(literal)) : UNKNOWN;
  }),
};
