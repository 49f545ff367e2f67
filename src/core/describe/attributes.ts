import { findMember } from "../evaluator/heap/hierarchy";
import type { Binding, PyClass } from "../evaluator/heap/values";
import type { Attribute } from "../model/classes";
import { mangle } from "../model/names";
import { selfAssignments } from "../summaries/classes/selfAssignments";
import { definitionDocstring, excerpt, signatureOf } from "../syntax/sourceText";
import type { Range, SourceUnit } from "../syntax/tree";
import { spanOf } from "../syntax/walk";
import { behaviour, kindOf } from "./attributeKinds";
import type { Describer } from "./methods/sourceMethods";
import { functionIn } from "./methods/wrapped";
import { recordedAttributes } from "./recordedAttributes";

/** Where it is, if that is in the file that shows the class. */
function place(cls: PyClass, source: SourceUnit, range: Range): Pick<Attribute, "span" | "line"> {
  if (source !== cls.creation?.scope.source) return {};
  const span = spanOf(source.parsed, range);
  return source.inProject ? { span } : { line: span.line };
}

function describeMember(
  describer: Describer,
  cls: PyClass,
  name: string,
  binding: Binding,
): Attribute {
  const { site, generated, value } = binding;
  const kind = kindOf(binding);
  const attribute: Attribute = {
    name,
    kind,
    stored: true,
    ...behaviour(describer, cls, binding, kind),
  };
  if (site) Object.assign(attribute, place(cls, site.source, site.range));
  if (site?.writtenName && site.writtenName !== name) attribute.writtenName = site.writtenName;
  if (site?.value) attribute.value = excerpt(site.source, site.value);
  else if (value.kind === "literal" && value.value === null) attribute.value = "None";
  if (binding.maybe) attribute.uncertain = true;
  if (generated && generated.kind !== "slot") attribute.generatedBy = generated.by;
  if (generated?.signature) attribute.signature = generated.signature;

  const written =
    site?.statement?.kind === "def" || site?.statement?.kind === "class" ? site.statement : null;
  const callee = functionIn(value);
  const [source, node] =
    written && site ? [site.source, written] : [callee?.scope.source, callee?.node];
  if (!source || !node) return attribute;
  if (node.kind !== "class" && attribute.kind !== "property")
    attribute.signature = signatureOf(source, node);
  const doc = definitionDocstring(node);
  if (doc) attribute.doc = doc;
  return attribute;
}

function addAnnotations(cls: PyClass, attributes: Map<string, Attribute>): void {
  for (const [name, { site, node }] of cls.annotations) {
    const attribute: Attribute = attributes.get(name) ?? {
      name,
      kind: "annotation",
      stored: false,
      ...place(cls, site.source, site.range),
      ...(site.writtenName !== name && { writtenName: site.writtenName }),
    };
    attribute.annotation = excerpt(site.source, node);
    if (cls.fieldNames?.has(name)) attribute.kind = "field";
    attributes.set(name, attribute);
  }
}

function addInstanceAttributes(cls: PyClass, attributes: Map<string, Attribute>): void {
  const { statement, scope } = cls.creation ?? {};
  if (!statement || !scope) return;
  for (const { target, value, annotation } of selfAssignments(statement)) {
    const name = mangle(statement.name, target.name);
    if (attributes.has(name) || name === "__class__" || name === "__dict__") continue;
    // Assigning to an inherited property or slot makes no attribute.
    const inherited = findMember(cls.mro, name);
    const kind =
      inherited?.owner.facts?.members[name]?.kind ?? (inherited && kindOf(inherited.binding));
    if (kind === "slot" || (inherited?.binding.value.kind === "wrapper" && kind === "property"))
      continue;
    attributes.set(name, {
      name,
      kind: "instance",
      stored: false,
      ...place(cls, scope.source, { start: target.end - target.name.length, end: target.end }),
      ...(name !== target.name && { writtenName: target.name }),
      ...(value && { value: excerpt(scope.source, value) }),
      ...(annotation && { annotation: excerpt(scope.source, annotation) }),
    });
  }
}

export function describeAttributes(describer: Describer, cls: PyClass): Attribute[] {
  if (cls.facts) return recordedAttributes(cls.facts);
  const attributes = new Map<string, Attribute>();
  for (const [name, binding] of cls.members)
    attributes.set(name, describeMember(describer, cls, name, binding));
  addAnnotations(cls, attributes);
  addInstanceAttributes(cls, attributes);
  const lineOf = ({ span }: Attribute): number => span?.line ?? Number.MAX_SAFE_INTEGER;
  return [...attributes.values()].sort((a, b) => lineOf(a) - lineOf(b));
}
