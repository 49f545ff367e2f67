import { isMarkedAbstract } from "../evaluator/heap/abstract";
import { findMember } from "../evaluator/heap/hierarchy";
import { optionsOf } from "../evaluator/heap/paths";
import type { Binding, PyClass, Value } from "../evaluator/heap/values";
import type { Attribute, AttributeKind } from "../model/classes";
import { fallbackOf } from "../summaries/methods/fallback";
import { dottedName } from "../syntax/walk";
import { describeMethod, type Describer } from "./methods/sourceMethods";
import { addGetter, behaviourOnClass } from "./properties";

const PROPERTY_NAME = /(^|\.)(cached_?|abstract)?property$|\.(setter|getter|deleter)$/;

const MAY_BE_ANYTHING = new Set([
  "call",
  "name",
  "attribute",
  "subscript",
  "conditional",
  "boolean",
]);

function valueKind(value: Value): AttributeKind | null {
  switch (value.kind) {
    case "function":
      return "method";
    case "native":
      return /^[^.]+\.[^.]+$/.test(value.name) ? null : "method";
    case "wrapper":
      return value.type;
    case "instance":
      if (value.cls.mro.some(({ name }) => PROPERTY_NAME.test(name))) return "property";
      return findMember(value.cls.mro, "__get__") ? "descriptor" : "variable";
    case "either": {
      const kinds = optionsOf(value).map(valueKind);
      return kinds.find((kind) => kind?.endsWith("method")) ?? kinds.find(Boolean) ?? null;
    }
    default:
      return null;
  }
}

export function kindOf({ value, site, generated }: Binding): AttributeKind {
  const statement = site?.statement;
  if (generated?.kind) return generated.kind;
  if (statement?.kind === "class") return "class";
  const kind = valueKind(value);
  if (kind || statement?.kind !== "def") return kind ?? "variable";
  // A decorator that cannot be followed hides the value, but not the decorators under it.
  for (const name of statement.decorators.map((decorator) => dottedName(decorator) ?? "")) {
    if (name === "classmethod" || name === "staticmethod") return name;
    if (PROPERTY_NAME.test(name)) return "property";
  }
  return "method";
}

function descriptorKind(
  { value, generated }: Binding,
  kind: AttributeKind,
): Attribute["descriptor"] {
  if (kind === "slot" || generated?.isDataDescriptor) return "data";
  if (value.kind === "wrapper") return value.type === "property" ? "data" : undefined;
  if (value.kind !== "instance" || !findMember(value.cls.mro, "__get__")) return undefined;
  const canSet = findMember(value.cls.mro, "__set__") ?? findMember(value.cls.mro, "__delete__");
  return canSet ? "data" : "non-data";
}

/** Adds what the attribute does when it is looked up or called. */
export function addBehaviour(
  describer: Describer,
  cls: PyClass,
  binding: Binding,
  attribute: Attribute,
): void {
  const { value, site, generated } = binding;
  const isVague = value.kind === "unknown" || value.kind === "either";
  const isWrittenPlainly = site?.value !== undefined && !MAY_BE_ANYTHING.has(site.value.kind);
  const mayBeCode =
    value.kind === "either" &&
    value.options.some(
      (one) =>
        (one.kind === "unknown" && !one.text && !one.affixes) ||
        (valueKind(one) ?? "variable") !== "variable",
    );
  const isPlainData = isWrittenPlainly && !mayBeCode;
  // The text is that of one path only.
  if (value.kind === "either" && isWrittenPlainly) delete attribute.value;
  const descriptor = descriptorKind(binding, attribute.kind);
  const method = describeMethod(describer, cls, binding);

  if (
    value.kind === "either" &&
    value.options.some((one) => one.kind === "literal" && one.value === null)
  )
    attribute.mayBeNone = true;
  if (descriptor) attribute.descriptor = descriptor;
  if (method) attribute.method = method;
  if (value.kind === "wrapper" && value.type === "property" && !value.setter)
    attribute.readOnly = true;
  if (value.kind === "instance" && value.cls.ref?.endsWith(":cached_property"))
    attribute.cached = true;
  const onClass = descriptor && value.kind === "instance" && behaviourOnClass(value.cls);
  if (onClass) attribute.onClass = onClass;
  if (attribute.kind === "property") addGetter(describer, cls, binding, attribute);
  if (method && attribute.name === "__getattr__" && value.kind === "function" && !method.wrappedBy)
    attribute.method = {
      ...method,
      fallback: fallbackOf(value.node, value.scope.owner?.name ?? ""),
    };
  if (value.kind === "instance" && value.cls === cls) attribute.isOwnInstance = true;
  const classId = attribute.kind === "class" && value.kind === "class" && describer.shownId(value);
  if (classId) attribute.classId = classId;
  if (isMarkedAbstract(binding)) attribute.abstract = true;
  if (isVague && !generated?.kind && !isPlainData) attribute.opaque = true;
}
