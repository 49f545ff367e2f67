import { findMember } from "../evaluator/heap/hierarchy";
import { errorText, type Namespace, type PyClass } from "../evaluator/heap/values";
import type { ObjectSnapshot, Snapshot } from "../evaluator/objects/timeline";

const MOST_NOTES = 4;

/** The first class in the order that had the name at that time. */
function ownerAt(
  cls: PyClass,
  name: string,
  membersOf: (cls: PyClass) => Namespace,
): PyClass | undefined {
  const owner = cls.mro.find((one) => membersOf(one).has(name));
  return owner && findMember([owner], name)?.binding.generated?.kind !== "slot" ? owner : undefined;
}

function objectNotes(
  now: ObjectSnapshot,
  before: ObjectSnapshot | undefined,
  membersOf: (cls: PyClass) => Namespace,
): string[] {
  const { name: object, cls } = now;
  if (!before) return [`${object} is a new instance of ${cls.name}.`];
  const notes = now.aliases
    .filter((alias) => alias !== before.name && !before.aliases.includes(alias))
    .map((alias) => `${alias} is the same object as ${object}.`);
  if (cls !== before.cls) notes.push(`${object} is now an instance of ${cls.name}.`);
  for (const { name, text, isFunction } of now.attributes) {
    const [earlier, owner] = [
      before.attributes.find((one) => one.name === name),
      ownerAt(cls, name, membersOf),
    ];
    if (earlier?.text === text) continue;
    if (isFunction)
      notes.push(
        `${object}.${name} is a plain function: it is stored on the instance, so it gets no self.`,
      );
    else if (earlier) notes.push(`${object}.${name} is now ${text ?? "unknown"}.`);
    else
      notes.push(
        `${object} gets its own ${name}${owner ? `, which shadows ${owner.name}.${name}` : ""}.`,
      );
  }
  for (const { name } of before.attributes.filter(
    (one) => !now.attributes.some((kept) => kept.name === one.name),
  )) {
    const owner = ownerAt(cls, name, membersOf);
    notes.push(
      `${object} loses its own ${name}${owner ? `, which uncovers ${owner.name}.${name}` : ""}.`,
    );
  }
  return notes;
}

function patchNote(
  cls: PyClass,
  name: string,
  { objects, classes }: Snapshot,
  membersOf: (cls: PyClass) => Namespace,
): string {
  const binding = membersOf(cls).get(name);
  if (!binding) return `${cls.name} loses ${name}.`;
  if (binding.value.kind === "function")
    return `${cls.name}.${name} is patched, and is a method of its instances.`;
  const heirs = objects.filter((object) => ownerAt(object.cls, name, membersOf) === cls);
  const shadows = (object: ObjectSnapshot): boolean =>
    object.attributes.some((one) => one.name === name);
  const names = (list: ObjectSnapshot[]): string =>
    list
      .slice(0, 3)
      .map((one) => one.name)
      .join(", ");
  const [seeing, blind] = [
    names(heirs.filter((one) => !shadows(one))),
    names(heirs.filter(shadows)),
  ];
  const reach =
    (seeing && ` That reaches ${seeing}.`) + (blind && ` It stays shadowed in ${blind}.`);
  return `${cls.name}.${name} is now ${classes.get(cls)?.texts.get(name) ?? "unknown"}.${reach}`;
}

/** What one statement changed, in sentences. */
export function notesOn(
  now: Snapshot,
  before: Snapshot | undefined,
  originals: ReadonlyMap<PyClass, Namespace>,
): string[] {
  const membersIn =
    (snapshot: Snapshot | undefined) =>
    (cls: PyClass): Namespace =>
      snapshot?.classes.get(cls)?.members ?? originals.get(cls) ?? cls.members;
  const [membersNow, membersBefore] = [membersIn(now), membersIn(before)];
  const patches = [...now.classes.keys()].flatMap((cls) =>
    [...new Set([...membersNow(cls).keys(), ...membersBefore(cls).keys()])]
      .filter(
        (name) =>
          membersNow(cls).get(name)?.value !== membersBefore(cls).get(name)?.value ||
          now.classes.get(cls)?.texts.get(name) !== before?.classes.get(cls)?.texts.get(name),
      )
      .map((name) => patchNote(cls, name, now, membersNow)),
  );
  const earlier = (id: string): ObjectSnapshot | undefined =>
    before?.objects.find((one) => one.id === id);
  const gone = before?.objects.filter(({ id }) => !now.objects.some((one) => one.id === id)) ?? [];
  const notes = [
    ...(now.raised
      ? [
          `This raises ${now.raised.error ? errorText(now.raised.error) : (now.raised.types[0] ?? "an exception")}.`,
        ]
      : []),
    ...now.objects.flatMap((object) => objectNotes(object, earlier(object.id), membersNow)),
    ...patches,
    ...gone.map(({ name }) => `No variable is seen to hold the former ${name} any more.`),
  ];
  return notes.slice(0, MOST_NOTES);
}
