import { exactEntries } from "../evaluator/heap/containers";
import type { Binding, Value } from "../evaluator/heap/values";
import type { ExactValue } from "../model/classes";
import { spellConstant, Speller, spellUnmodelled } from "../syntax/spelling";

/** Containers may hold themselves, or each other many times over. */
const MOST_PARTS = 2000;
const DEEPEST = 20;

class Evaluated {
  readonly classes: string[] = [];
  private parts = 0;

  /** Null unless all of it is known. */
  write(value: Value, depth = 0): string | null {
    if (++this.parts > MOST_PARTS || depth > DEEPEST) return null;
    if ("realType" in value && value.realType) return null;
    switch (value.kind) {
      case "literal":
        return spellConstant(value.value);
      case "unknown":
        return value.text === undefined ? null : spellUnmodelled(value.text);
      case "class":
        if (value.origin === "unknown") return null;
        this.classes.push(`${value.module}.${value.qualname}`);
        return value.qualname;
      case "sequence": {
        const items = value.items?.map((item) => this.write(item, depth + 1));
        if (!items?.every((item) => item !== null)) return null;
        if (value.type === "list") return `[${items.join(", ")}]`;
        if (value.type === "tuple") return `(${items.join(", ")}${items.length === 1 ? "," : ""})`;
        return items.length > 0 ? `{${[...new Set(items)].sort().join(", ")}}` : "set()";
      }
      case "dict": {
        const entries = exactEntries(value);
        if (!entries) return null;
        const pairs = [...entries].map(([key, entry]) => {
          const text = entry.maybe ? null : this.write(entry.value, depth + 1);
          return text && `${spellConstant(key)}: ${text}`;
        });
        return pairs.every((pair) => pair !== null) ? `{${pairs.sort().join(", ")}}` : null;
      }
      default:
        return null;
    }
  }
}

export function exactValueOf({ site, value }: Binding): ExactValue | undefined {
  if (
    site?.statement?.kind === "class" ||
    (site?.statement?.kind === "def" && value.kind === "function")
  )
    return undefined;
  const exact: ExactValue = {};
  if (site?.value && site.value.kind !== "lambda") {
    const speller = new Speller(site.source);
    exact.written = speller.expression(site.value);
    if (speller.names.length > 0) exact.names = speller.names.join(" ");
  }
  if (value.kind === "instance") exact.type = value.cls.name;
  if (value.kind === "either")
    exact.options = value.options
      .map((one) => new Evaluated().write(one) ?? "?")
      .sort()
      .join(" or ");
  const evaluated = new Evaluated();
  const text = evaluated.write(value);
  if (text !== null) exact.evaluated = text;
  if (text !== null && evaluated.classes.length > 0) exact.classes = evaluated.classes;
  return Object.keys(exact).length > 0 ? exact : undefined;
}
