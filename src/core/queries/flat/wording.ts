import { OBJECT_ID, type ClassMap } from "../../model/classes";
import { hasDoubt, type Doubt } from "../../model/doubts";
import { listed } from "../../model/listed";
import type { MethodCall } from "../../model/methods";
import {
  isCode,
  isRecorded,
  type FlatClass,
  type FlatDefinition,
  type FlatMember,
} from "./flatClass";

/** What a definition's place does not say. */
export function notesOf({ role, conditional, attribute }: FlatDefinition): string[] {
  const { generatedBy, removedBy, patch } = attribute;
  const where = patch?.place ? `at ${patch.place.file}:${patch.place.line}` : `by ${patch?.module}`;
  return [
    role === "reached" && (conditional ? "reached on some paths" : "reached"),
    role === "hidden" && "hidden",
    role === "unseen" && "not seen to be reached",
    role === "declared" && (removedBy ? `taken out by ${removedBy}` : "declared only"),
    generatedBy && `made by ${generatedBy}`,
    patch && `${patch.isCertain ? "set" : "may be set"} ${where}`,
  ].filter((note) => typeof note === "string");
}

export function callsOf(classes: ClassMap, { attribute }: FlatDefinition): string[] {
  const receiver = ({ via, class: id = "?" }: MethodCall): string =>
    via === "named" ? (classes.get(id)?.name ?? id) : via === "super" ? "super()" : "self";
  return [...new Set(attribute.method?.calls.map((call) => `${receiver(call)}.${call.name}`))];
}

/** Its source, or else as much as is known of it, in the form of Python. */
export function codeOrOutline(classes: ClassMap, definition: FlatDefinition): string {
  const { name, kind, signature, annotation, value, items, decorators } = definition.attribute;
  const { code } = definition;
  if (code !== null) return isReplaced(definition) ? `${code}  # now ${value}` : code;
  if (isCode(definition) && value === undefined) {
    const calls = callsOf(classes, definition);
    const wrappers = decorators ?? (kind === "method" ? [] : [kind]);
    const decorator = wrappers.map((one) => `@${one.replace(/^@/, "")}\n`).join("");
    const head = `${decorator}def ${name}${signature ?? (kind === "property" ? "(self)" : "(...)")}:`;
    return calls.length > 0 ? `${head}\n    ...  # calls ${calls.join(", ")}` : `${head} ...`;
  }
  const target = annotation ? `${name}: ${annotation}` : name;
  if (kind === "annotation") return target;
  if (value !== undefined) return `${target} = ${value}`;
  if (items) return `${target} = ...  # holds ${items.map((item) => `'${item}'`).join(", ")}`;
  return `${target} = ...  # ${kind === "variable" ? "a value that is not known" : `a ${kind}`}`;
}

function squeeze(text: string): string {
  return text.replace(/\s/g, "");
}

/** Its value as it was assigned, unless a later statement such as `+=` has changed that. */
export function settledValue({
  code,
  attribute: { name, value },
}: FlatDefinition): string | undefined {
  const last = code
    ?.split(/\n(?=[^\s)\]}])/)
    .slice(1)
    .at(-1);
  return last?.startsWith(name) && !/^\w+\s*[=:]/.test(last) ? undefined : value;
}

/** A metaclass has put another constant in the place of the written one. */
function isReplaced({ code, attribute: { value, kind } }: FlatDefinition): boolean {
  const isWhole = value !== undefined && !value.endsWith("…");
  return kind === "variable" && isWhole && !squeeze(code ?? "").includes(squeeze(value));
}

/** A member's doubts, without those that are said once for the whole class. */
export function ownDoubts(flat: FlatClass, { doubts }: FlatMember): Doubt[] {
  const causes = new Set(flat.doubts.flatMap((doubt) => ("by" in doubt ? [doubt.by] : [])));
  const isAlteration = (doubt: Doubt): boolean =>
    (doubt.kind === "may-be-set" || doubt.kind === "may-be-altered") && causes.has(doubt.by);
  return doubts.filter((doubt) => !hasDoubt(flat.doubts, doubt) && !isAlteration(doubt));
}

/** Which classes have no source here, and how to get it. */
export function sourceHint({ order }: FlatClass): string | null {
  const recorded = order.filter((info) => isRecorded(info) && info.id !== OBJECT_ID);
  if (recorded.length === 0) return null;
  const names = listed(recorded.map(({ label }) => label));
  const known = `Only signatures, values and calls are recorded for ${names}.`;
  if (recorded.every(({ module }) => module === "builtins"))
    return `${known} Built-in classes have no Python source.`;
  return `${known} For an installed package's source, run mroscope in its environment, or with --search-path DIR. For the standard library's, see inspect.getsource().`;
}
