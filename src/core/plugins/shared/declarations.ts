import type { Native } from "../../evaluator/builtins/native";
import type { Arguments, Binding, PyClass, Value } from "../../evaluator/heap/values";
import { excerpt } from "../../syntax/sourceText";
import { dottedName } from "../../syntax/walk";

/** A call whose result only says something to the library, such as `field(default=1)`. */
export function declares(name: string): Native {
  return (_, options) => ({ kind: "native", name, options });
}

/** The arguments of such a call, if that is what the value is. */
export function declaration(value: Value | undefined, name: string): Arguments | undefined {
  return value?.kind === "native" && value.name === name ? value.options : undefined;
}

/** Whether code that was not followed gave the member its value, which may then be a declaration. */
export function mayDeclare({ value, site }: Binding): boolean {
  if (value.kind === "either") return value.options.some(({ kind }) => kind !== "literal");
  if (value.kind !== "unknown" || site?.statement?.kind === "def") return false;
  return !(value.isInert ?? value.text ?? value.affixes ?? value.realType);
}

export function isNone(value: Value | undefined): boolean {
  return value?.kind === "literal" && value.value === null;
}

export function decoratorNames({ site }: Binding): string[] {
  if (site?.statement?.kind !== "def") return [];
  return site.statement.decorators.flatMap(
    (one) => dottedName(one.kind === "call" ? one.callee : one) ?? [],
  );
}

export function annotationText(cls: PyClass, name: string): string | undefined {
  const annotation = cls.annotations.get(name);
  return annotation && excerpt(annotation.site.source, annotation.node);
}

export function isClassVariable(annotation: string | undefined): boolean {
  return /^["']?((\w+\.)*Annotated\[)?(\w+\.)*ClassVar\b/.test(annotation ?? "");
}

/** The class holds the member on some paths only. */
export function makeUnsure(cls: PyClass, name: string): void {
  const binding = cls.members.get(name);
  if (binding) cls.members.set(name, { ...binding, maybe: true });
}

/** The same hook for several names of one module. */
export function each<Hook>(module: string, names: string, hook: Hook): Record<string, Hook> {
  return Object.fromEntries(names.split(" ").map((name) => [`${module}.${name}`, hook]));
}
