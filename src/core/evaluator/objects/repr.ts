import { display } from "../evaluate/operators";
import { exactEntries } from "../heap/containers";
import type { Instance, Value } from "../heap/values";

const LONGEST_TEXT = 60;
const MOST_ITEMS = 8;
const DEEPEST = 3;

function quote(text: string): string {
  const escaped = JSON.stringify(text.slice(0, LONGEST_TEXT)).slice(1, -1).replaceAll('\\"', '"');
  const isDoubled = text.includes("'") && !text.includes('"');
  return isDoubled ? `"${escaped}"` : `'${escaped.replaceAll("'", "\\'")}'`;
}

function listed(parts: readonly string[], count: number): string {
  return [...parts, ...(count > parts.length ? ["…"] : [])].join(", ");
}

function write(
  value: Value,
  nameOf: (instance: Instance) => string | undefined,
  depth: number,
): string | null {
  const inner = (item: Value): string => (depth < DEEPEST && write(item, nameOf, depth + 1)) || "?";
  if ("realType" in value && value.realType) return null;
  switch (value.kind) {
    case "literal":
      return typeof value.value === "string" ? quote(value.value) : display(value);
    case "sequence": {
      const { items, type } = value;
      if (!items || (type === "set" && items.length > 1)) return null;
      const text = listed(items.slice(0, MOST_ITEMS).map(inner), items.length);
      if (type === "set") return items.length > 0 ? `{${text}}` : "set()";
      return type === "list" ? `[${text}]` : `(${text}${items.length === 1 ? "," : ""})`;
    }
    case "dict": {
      const entries = exactEntries(value);
      const parts = [...(entries ?? [])]
        .slice(0, MOST_ITEMS)
        .map(([key, entry]) => `${quote(key)}: ${inner(entry.value)}`);
      return entries && `{${listed(parts, entries.size)}}`;
    }
    case "instance":
      return nameOf(value) ?? `<${value.cls.name} object>`;
    case "class":
      return `<class ${value.name}>`;
    case "function":
      return `<function ${value.node.kind === "def" ? value.node.name : "lambda"}>`;
    case "bound":
      return "<bound method>";
    case "unknown":
      return display(value) ?? value.text ?? null;
    default:
      return null;
  }
}

/** Close to `repr`, with objects under their variables' names. Null for what is not known. */
export function reprOf(
  value: Value,
  nameOf: (instance: Instance) => string | undefined,
): string | null {
  const text = write(value, nameOf, 0);
  return text && text.length > LONGEST_TEXT ? `${text.slice(0, LONGEST_TEXT - 1)}…` : text;
}
