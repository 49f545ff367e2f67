import { findMember, isInProject } from "../evaluator/heap/hierarchy";
import {
  textOf,
  type Binding,
  type Namespace,
  type PyClass,
  type Value,
} from "../evaluator/heap/values";
import { reprOf } from "../evaluator/objects/repr";
import type { Attribute } from "../model/classes";
import { mangle } from "../model/names";
import { selfAssignments } from "../summaries/classes/selfAssignments";
import { definitionDocstring, excerpt, signatureOf } from "../syntax/sourceText";
import { Speller } from "../syntax/spelling";
import type { FunctionStatement, Range, SourceUnit } from "../syntax/tree";
import { assignedTargets, dottedName, spanOf, visitScope } from "../syntax/walk";
import { addBehaviour, kindOf } from "./attributeKinds";
import { exactValueOf } from "./exactValues";
import type { Describer } from "./methods/sourceMethods";
import { functionIn } from "./methods/wrapped";
import { addWrapping } from "./methods/wrapping";
import { recordedAttributes } from "./recordedAttributes";

/** Says where it is, if that is in the file that shows the class. */
function addPlace(attribute: Attribute, cls: PyClass, source: SourceUnit, range: Range): void {
  if (source !== cls.creation?.scope.source) return;
  const span = spanOf(source.parsed, range);
  if (source.inProject) attribute.span = span;
  else attribute.line = span.line;
}

/** Plain data that a hook put in the place of a `def` is no method. */
function withoutReplacedDefinition(binding: Binding): Binding {
  const { site, value } = binding;
  const isData = value.kind === "literal" || value.kind === "sequence" || value.kind === "dict";
  return isData && site?.statement?.kind === "def"
    ? { ...binding, site: { ...site, statement: undefined } }
    : binding;
}

const MOST_NAMES = 64;
const KIND_DECORATOR =
  /(^|\.)((cached_)?property|(class|static|abstract)method|setter|getter|deleter|override|final)$/;

function namesIn(value: Value): string[] | null {
  const texts =
    value.kind === "sequence" &&
    value.items &&
    value.items.length <= MOST_NAMES &&
    value.items.map(textOf);
  return texts && texts.every((text): text is string => /^\w+$/.test(text ?? "")) ? texts : null;
}

function wrappersOf(source: SourceUnit, { decorators }: FunctionStatement): string[] {
  return decorators.map((one) => excerpt(source, one)).filter((text) => !KIND_DECORATOR.test(text));
}

/** Whether the class body goes on to change a list or a dict, as in `fields += ["name"]`. */
function isChangedInBody({ creation }: PyClass, name: string, { kind }: Value): boolean {
  if (kind !== "sequence" && kind !== "dict") return false;
  let isChanged = false;
  visitScope(creation?.statement?.body ?? [], (node) => {
    if (node.kind === "def") return;
    const called = node.kind === "expression" && node.value.kind === "call" && node.value.callee;
    const targets = called
      ? [called]
      : node.kind === "delete"
        ? node.targets
        : assignedTargets(node);
    isChanged ||= targets.some((target) =>
      "object" in target
        ? dottedName(target.object) === name
        : node.kind === "augment" && dottedName(target) === name,
    );
  });
  return isChanged;
}

function describeMember(
  describer: Describer,
  cls: PyClass,
  name: string,
  stored: Binding,
): Attribute {
  const binding = withoutReplacedDefinition(stored);
  const { site, generated, value } = binding;
  const attribute: Attribute = { name, kind: kindOf(binding), stored: true };
  if (site) addPlace(attribute, cls, site.source, site.range);
  if (site?.writtenName && site.writtenName !== name) attribute.writtenName = site.writtenName;
  // A metaclass may have put another constant in the written one's place.
  const isReplaced =
    site?.value?.kind === "constant" &&
    value.kind === "literal" &&
    value.value !== site.value.value;
  if (isReplaced) attribute.value = reprOf(value, () => undefined) ?? "?";
  else if (site?.value && isChangedInBody(cls, name, value))
    attribute.value = reprOf(value, () => undefined) ?? undefined;
  else if (site?.value) attribute.value = excerpt(site.source, site.value);
  else if (value.kind === "literal" && value.value === null) attribute.value = "None";
  addBehaviour(describer, cls, binding, attribute);
  if (binding.maybe) attribute.uncertain = true;
  if (generated && generated.kind !== "slot") attribute.generatedBy = generated.by;
  const items = namesIn(value);
  if (items) attribute.items = items;
  const decorators = site?.statement?.kind === "def" ? wrappersOf(site.source, site.statement) : [];
  if (decorators.length > 0) attribute.decorators = decorators;
  if (binding.wrapping) addWrapping(describer, attribute, binding.wrapping);
  if (generated?.signature) attribute.signature = generated.signature;
  if (describer.isTerse && isInProject(cls)) return attribute;
  const exact = describer.isTerse ? undefined : exactValueOf(binding);
  if (exact) attribute.exact = exact;

  const written =
    site?.statement?.kind === "def" || site?.statement?.kind === "class" ? site.statement : null;
  const callee = functionIn(value);
  const [source, node] =
    written && site ? [site.source, written] : [callee?.scope.source, callee?.node];
  if (!source || !node) return attribute;
  if (node.kind !== "class" && attribute.kind !== "property") {
    attribute.signature = signatureOf(source, node);
    if (!describer.isTerse && /[=:>]/.test(attribute.signature))
      attribute.exactSignature = new Speller(source).signature(node);
  }
  const doc = definitionDocstring(node);
  if (doc) attribute.doc = doc;
  return attribute;
}

function addAnnotations(cls: PyClass, attributes: Map<string, Attribute>): void {
  for (const [name, { site, node }] of cls.annotations) {
    let attribute = attributes.get(name);
    if (!attribute) {
      attribute = { name, kind: "annotation", stored: false };
      addPlace(attribute, cls, site.source, site.range);
      if (site.writtenName !== name) attribute.writtenName = site.writtenName;
    }
    attribute.annotation = excerpt(site.source, node);
    const isCode = attribute.kind === "property" || attribute.kind.endsWith("method");
    if (cls.fieldNames?.has(name) && !isCode) attribute.kind = "field";
    if (attribute.kind === "field" && cls.unsetFields?.includes(name)) attribute.notInInit = true;
    attributes.set(name, attribute);
  }
}

function addInstanceAttributes(cls: PyClass, attributes: Map<string, Attribute>): void {
  const { statement, scope } = cls.creation ?? {};
  if (!statement || !scope) return;
  for (const { name: written, range, value, annotation, isQuoted } of selfAssignments(statement)) {
    const name = isQuoted ? written : mangle(statement.name, written);
    if (attributes.has(name) || name === "__class__" || name === "__dict__") continue;
    // Assigning to an inherited property or slot makes no attribute.
    const inherited = findMember(cls.mro, name);
    const kind =
      inherited?.owner.facts?.members[name]?.kind ?? (inherited && kindOf(inherited.binding));
    if (kind === "slot" || (inherited?.binding.value.kind === "wrapper" && kind === "property"))
      continue;
    const attribute: Attribute = { name, kind: "instance", stored: false };
    addPlace(attribute, cls, scope.source, range);
    if (name !== written) attribute.writtenName = written;
    if (value) attribute.value = excerpt(scope.source, value);
    if (annotation) attribute.annotation = excerpt(scope.source, annotation);
    attributes.set(name, attribute);
  }
}

/** A recorded class's attributes, with what the code has written to it. */
function withWrites(
  describer: Describer,
  cls: PyClass,
  recorded: readonly Attribute[],
  members: Namespace,
): Attribute[] {
  const isKept = (name: string): boolean => members.get(name) === cls.members.get(name);
  const written = [...members].filter(([name]) => !isKept(name));
  return [
    ...recorded.filter(({ name }) => isKept(name)),
    ...written.map(([name, binding]) => describeMember(describer, cls, name, binding)),
  ];
}

/** `members` are the class's at some time, or with other modules' patches. */
export function describeAttributes(
  describer: Describer,
  cls: PyClass,
  members = cls.members,
): Attribute[] {
  if (cls.facts && members === cls.members) return recordedAttributes(cls.facts);
  if (cls.facts) return withWrites(describer, cls, recordedAttributes(cls.facts), members);
  const attributes = new Map<string, Attribute>();
  for (const [name, binding] of members)
    attributes.set(name, describeMember(describer, cls, name, binding));
  for (const [name, { binding, by }] of cls.removed ?? []) {
    if (!attributes.has(name))
      attributes.set(name, {
        ...describeMember(describer, cls, name, binding),
        stored: false,
        removedBy: by,
      });
  }
  addAnnotations(cls, attributes);
  for (const { name, owner } of cls.libraryFields?.fields ?? []) {
    const attribute = attributes.get(name);
    if (attribute && (owner === cls || attribute.generatedBy)) attribute.isField = true;
  }
  addInstanceAttributes(cls, attributes);
  return [...attributes.values()].sort(byLine);
}

export function byLine(a: Attribute, b: Attribute): number {
  const lineOf = ({ span }: Attribute): number => span?.line ?? Number.MAX_SAFE_INTEGER;
  return lineOf(a) - lineOf(b);
}
