import type { Truth } from "../../evaluator/evaluate/truth";
import { positional, type Binding, type PyClass, type Value } from "../../evaluator/heap/values";
import type { Machine } from "../../evaluator/machine";
import { annotationText, declaration, decoratorNames, mayDeclare } from "../shared/declarations";

/** The names of what `mapped_column()` gives, and `relationship()` and its like. */
export const COLUMN = "sqlalchemy.MappedColumn";
export const PROPERTY = "sqlalchemy.MapperProperty";

export function descends(cls: PyClass, module: string, name: string): boolean {
  return cls.mro.some((one) => one.name === name && one.module === `sqlalchemy.${module}`);
}

/** Whether the mapper takes the value for a column or a relationship. */
export function isMappable(binding: Binding): Truth {
  const { value } = binding;
  if (declaration(value, COLUMN) ?? declaration(value, PROPERTY)) return true;
  if (value.kind === "instance")
    return (
      descends(value.cls, "sql.schema", "Column") ||
      descends(value.cls, "orm.interfaces", "MapperProperty")
    );
  return mayDeclare(binding) ? null : false;
}

export function isMappedAnnotation(cls: PyClass, name: string): boolean {
  return /^["']?(\w+\.)*(WriteOnly|Dynamic)?Mapped\[/.test(annotationText(cls, name) ?? "");
}

export function isDeclaredAttribute(binding: Binding): boolean {
  return decoratorNames(binding).some((name) => /(^|\.)declared_attr(\.|$)/.test(name));
}

export function isCascading(binding: Binding): boolean {
  return decoratorNames(binding).some((name) => name.endsWith("declared_attr.cascading"));
}

/** What a member of `owner` is for the class that is being mapped. A `@declared_attr` is called. */
export function valueFor(vm: Machine, cls: PyClass, owner: PyClass, binding: Binding): Value {
  const node = binding.site?.statement;
  const scope = owner.creation?.scope;
  if (node?.kind !== "def" || !scope || !isDeclaredAttribute(binding)) return binding.value;
  const { raised } = vm.state;
  const value = vm.call({ kind: "function", node, scope, defaults: new Map() }, positional(cls));
  // It runs here without the names that SQLAlchemy has given the class by then.
  vm.state.raised = raised;
  return value;
}
