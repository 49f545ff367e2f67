import type { Analysis } from "../model/analysis";
import { classOf, TYPE_ID, type Attribute, type ClassId, type ClassInfo } from "../model/classes";
import type { Diagnostic } from "../model/diagnostics";
import { findDefinition, lineage } from "../queries/lookup/owners";
import { isSettled, isSettledThroughout } from "./proof/settled";
import { canRun } from "./reachable";
import { copyPerInstance } from "./sharedMutableFix";
import type { Sources } from "./sourceLines";
import {
  namesAlong,
  namesUsed,
  relatedTo,
  subjects,
  usesOf,
  type ClassUse,
  type Subject,
} from "./subjects";

const SHARED_NAME =
  /regist|cache|memo(?!r)|instances|shared|global|pool|intern(?!al)|singleton|^_*all_/i;
const CONSTANT_NAME = /^[A-Z\d_]+$/;
const EMPTYING = /^_*(clear|reset|empty)/;
const TEST_CASE = "unittest.case.TestCase";
const PLAIN_METACLASSES = [TYPE_ID, "abc.ABCMeta"];

function isSharedOnPurpose(attribute: Attribute, uses: readonly ClassUse[]): boolean {
  const name = attribute.writtenName ?? attribute.name;
  if (
    SHARED_NAME.test(name) ||
    CONSTANT_NAME.test(name) ||
    attribute.annotation?.includes("ClassVar")
  )
    return true;
  return uses.some(
    ({ use }) => use.readElsewhere === "class" || use.changes.some(({ storesSelf }) => storesSelf),
  );
}

/** A method such as `clear`, which only outside code calls, comes too late to help. */
function getsItsOwn(
  analysis: Analysis,
  order: readonly ClassInfo[],
  { user, use }: ClassUse,
): boolean {
  const isCalled = (method: string): boolean =>
    usesOf(analysis, order, method).some((one) => one.use.callers.length > 0);
  return (
    use.assignedElsewhere === true ||
    use.assignments.some(
      ({ method }) => canRun(order, user, method) && (!EMPTYING.test(method) || isCalled(method)),
    )
  );
}

/** Only the methods of a class from outside the project tell what it sets. */
function getsItsOwnFromLibrary(
  { facts }: Analysis,
  order: readonly ClassInfo[],
  name: string,
): boolean {
  const isWritten = ({ id }: ClassInfo): boolean => facts.bodies.has(id);
  // A library is trusted to pass the call on among its own classes.
  const reaches = (owner: ClassInfo, method: string): boolean =>
    canRun(
      order.filter((one) => one === owner || isWritten(one)),
      owner,
      method,
    );
  return order.some(
    (owner) =>
      !isWritten(owner) &&
      owner.attributes.some((one) => one.method?.sets.includes(name) && reaches(owner, one.name)),
  );
}

/** Whether something unseen may give each instance a copy, or there is one instance only. */
function isOpaque(
  { classes, facts }: Analysis,
  info: Subject,
  order: readonly ClassInfo[],
): boolean {
  const metaclass = classOf(classes, info.metaclass);
  const isForeign = !metaclass.source && !PLAIN_METACLASSES.includes(metaclass.id);
  return (
    isForeign ||
    info.mro.includes(TYPE_ID) ||
    findDefinition(classes, info.mro, "__new__")?.owner.source !== undefined ||
    findDefinition(classes, metaclass.mro ?? [], "__call__")?.owner.source !== undefined ||
    !["__init__", "__new__"].every((name) => isSettledThroughout(classes, info, name)) ||
    order.some(({ id }) => facts.bodies.get(id)?.setsUnknownNames)
  );
}

function sharing(
  analysis: Analysis,
  sources: Sources,
  info: Subject,
  order: readonly ClassInfo[],
  name: string,
  reported: Set<Attribute>,
): Diagnostic[] {
  const uses = usesOf(analysis, order, name);
  const changer = uses.find(({ use }) => use.changes.length > 0);
  const change = changer?.use.changes.find(({ method }) => canRun(order, changer.user, method));
  const found = change && findDefinition(analysis.classes, info.mro, name);
  if (!found || reported.has(found.attribute)) return [];
  const { owner, attribute } = found;
  const type = analysis.facts.bodies.get(owner.id)?.containers.get(name);
  if (!changer || !type || !owner.source || !attribute.span || isSharedOnPurpose(attribute, uses))
    return [];
  if (uses.some((use) => getsItsOwn(analysis, order, use)) || isOpaque(analysis, info, order))
    return [];
  if (getsItsOwnFromLibrary(analysis, order, name) || !isSettled(analysis.classes, info, name))
    return [];
  // Each test gets a new instance, so the class is where a suite keeps its data.
  const isFixture = info.mro.includes(TEST_CASE) && change.method.startsWith("test");
  reported.add(attribute);
  const written = attribute.writtenName ?? name;
  return [
    {
      code: "shared-mutable",
      severity: isFixture ? "info" : "warning",
      message:
        `All ${owner.label} instances share one ${type} as ${written}, so what ` +
        `${changer.user.label}.${change.method} changes for one shows in all. Set self.${written} in __init__.`,
      classId: owner.id,
      attribute: name,
      related: relatedTo(owner, [changer.user, `changes ${written}`]),
      fixes: copyPerInstance(analysis, sources, found),
      file: owner.source.file,
      ...attribute.span,
    },
  ];
}

/** A container in a class body that methods change through `self`, with no copy for the instance. */
export function sharedMutable(analysis: Analysis, sources: Sources): Diagnostic[] {
  const { classes, facts } = analysis;
  const changers = namesUsed(analysis, ({ changes }) => changes.length > 0);
  const containers = new Map<ClassId, string[]>();
  facts.bodies.forEach((body, id) => containers.set(id, [...body.containers.keys()]));
  const reported = new Set<Attribute>();
  return subjects(classes).flatMap((info) => {
    const changed = namesAlong(info.mro, changers);
    if (changed.size === 0) return [];
    const names = [...namesAlong(info.mro, containers)].filter((name) => changed.has(name));
    const order = lineage(classes, info);
    return names.flatMap((name) => sharing(analysis, sources, info, order, name, reported));
  });
}
