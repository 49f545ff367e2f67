import { distinctAlterations } from "../evaluator/heap/hierarchy";
import type { Batch, Write } from "../evaluator/heap/journal";
import { sameValue } from "../evaluator/heap/paths";
import type { Binding, PyClass } from "../evaluator/heap/values";
import { homeOf, type ModuleRecord } from "../evaluator/importing/evaluation";
import { append } from "../model/append";
import type { PatchNote } from "../model/classes";
import { distinctDoubts } from "../model/doubts";
import { placeOf } from "../syntax/sourceText";

/** One module's last word on a member or a field of another module's class. */
interface Patch extends Write {
  record: ModuleRecord;
  batch: Batch;
}

/** A class as the modules that write to it leave it. */
export interface Patched extends Pick<
  PyClass,
  "members" | "doubts" | "alterations" | "registeredWith" | "abstracts"
> {
  registrationUncertain: boolean;
  notes: Map<string, PatchNote>;
  writers: Set<ModuleRecord>;
  /** What it was worked out from. */
  causes: unknown[];
}

function noteOf({ record: { module }, statement }: Patch, isCertain: boolean): PatchNote {
  const place = module.source && statement && placeOf(module.source, statement);
  return { module: module.name, ...(place && { place }), isCertain };
}

function bindingOf({ value }: Patch): Binding | undefined {
  return value as Binding | undefined;
}

function agree(a: Patch, b: Patch): boolean {
  const [first, second] = [bindingOf(a), bindingOf(b)];
  return first && second ? sameValue(first.value, second.value) : first === second;
}

/** The writes of some modules to the classes of others. */
export class Patches {
  private readonly byTarget = new Map<object, Map<string, Patch[]>>();

  /** Each record comes after those that it imports. */
  constructor(
    records: readonly ModuleRecord[],
    /** Whether the module is sure to run. */
    private readonly isImported: (record: ModuleRecord) => boolean,
  ) {
    for (const record of records) {
      for (const batch of record.batches) {
        for (const [target, writes] of batch) this.add(target, writes, record, batch);
      }
    }
  }

  /** The classes that some module registers with an ABC, other than their own. */
  registered(): PyClass[] {
    return [...this.byTarget].flatMap(([target, writes]) =>
      writes.has("registeredWith") && !(target instanceof Map) ? [target as PyClass] : [],
    );
  }

  registriesOf(cls: PyClass): PyClass[] {
    return [...(cls.registeredWith ?? []), ...this.values(cls, "registeredWith").flat()];
  }

  /** Null for a class that no other module writes to. */
  on(cls: PyClass): Patched | null {
    const [fields, members] = [this.byTarget.get(cls), this.byTarget.get(cls.members)];
    if (!fields && !members) return null;
    const all = [...(fields?.values() ?? []), ...(members?.values() ?? [])].flat();
    const registries = this.registriesOf(cls);
    const alterations = distinctAlterations([
      ...(cls.alterations ?? []),
      ...this.values(cls, "alterations").flat(),
    ]);
    const patched: Patched = {
      members: new Map(cls.members),
      doubts: distinctDoubts([...cls.doubts, ...this.values(cls, "doubts").flat()]),
      alterations: alterations.length > 0 ? alterations : undefined,
      registeredWith: registries.length > 0 ? registries : undefined,
      abstracts: this.abstractsOf(cls),
      registrationUncertain:
        Boolean(cls.registrationUncertain ?? fields?.has("registrationUncertain")) ||
        (fields?.get("registeredWith") ?? []).some((patch) => !this.isRegistered(patch)),
      notes: new Map(),
      writers: new Set(all.map(({ record }) => record)),
      causes: all.flatMap(({ batch, record }) => [batch, this.isImported(record)]),
    };
    for (const [name, patches] of members ?? []) this.patchMember(patched, name, patches);
    return patched;
  }

  private abstractsOf(cls: PyClass): PyClass["abstracts"] {
    const renewed = this.values(cls, "abstracts").at(-1);
    const patches = this.byTarget.get(cls)?.get("abstracts") ?? [];
    const isSure = patches.length === 1 && patches.every(({ record }) => this.isImported(record));
    return renewed
      ? { names: renewed.names, isCertain: renewed.isCertain && isSure }
      : cls.abstracts;
  }

  /** A module that registers a class with an ABC of its own has run wherever that ABC exists. */
  private isRegistered({ record, value }: Patch): boolean {
    const registry = (value as PyClass[]).at(-1);
    return this.isImported(record) || (registry !== undefined && homeOf(registry) === record);
  }

  private add(
    target: object,
    writes: Map<string, Write>,
    record: ModuleRecord,
    batch: Batch,
  ): void {
    const known = this.byTarget.get(target) ?? new Map<string, Patch[]>();
    this.byTarget.set(target, known);
    for (const [key, write] of writes) {
      if (known.get(key)?.at(-1)?.record === record) known.get(key)?.pop();
      append(known, key, { ...write, record, batch });
    }
  }

  private values<Key extends keyof PyClass>(cls: PyClass, key: Key): NonNullable<PyClass[Key]>[] {
    const patches = this.byTarget.get(cls)?.get(key) ?? [];
    return patches
      .map(({ value }) => value as PyClass[Key])
      .filter((value) => value !== undefined && value !== null);
  }

  private patchMember({ members, notes }: Patched, name: string, patches: readonly Patch[]): void {
    const original = members.get(name);
    if (patches.every(({ value }) => value === original)) return;
    const fact = patches.findLast(({ record }) => this.isImported(record));
    // A module's write replaces those of its own imports. Any other may come before it or after.
    const rivals = patches.filter(
      (other) => !fact || !(agree(other, fact) || fact.record.view.includes(other.batch)),
    );
    const outcomes = [fact ? bindingOf(fact) : original, ...rivals.map(bindingOf)];
    const binding = outcomes.find((outcome) => outcome !== undefined);
    const shown = rivals[0] ?? fact;
    if (!binding || !shown) return void members.delete(name);
    members.set(name, outcomes.includes(undefined) ? { ...binding, maybe: true } : binding);
    notes.set(name, noteOf(shown, rivals.length === 0));
  }
}
