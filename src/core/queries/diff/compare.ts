import { classOf, type ClassId, type ClassInfo, type ClassMap } from "../../model/classes";
import { distinctDoubts, type Doubt } from "../../model/doubts";
import { callChainOn, type CallChain } from "../calls/chain";
import { ownerDoubts, valueDoubts } from "../lookup/doubts";
import { findDefinition, ownAttribute } from "../lookup/owners";
import { matchClasses, type Matching } from "./match";
import { Suspects } from "./suspects";
import type { CallShift, Change, Sides } from "./types";
import { compareValues, valueTexts } from "./values";

type Side = keyof Sides<unknown>;

function onBoth<Value>(get: (side: Side) => Value): Sides<Value> {
  return { before: get("before"), after: get("after") };
}

function doubtsOnBoth(get: (side: Side) => readonly Doubt[]): Doubt[] {
  return distinctDoubts([...get("after"), ...get("before")]);
}

function ownersOf({ entries }: CallChain): ClassId[] {
  return entries.map(({ owner }) => owner.id);
}

class ClassComparer {
  private readonly suspects: Suspects;

  constructor(
    private readonly classes: Sides<ClassMap>,
    private readonly matching: Matching,
  ) {
    this.suspects = new Suspects(classes, matching);
  }

  ofClass(info: Sides<ClassInfo>): Change[] {
    const ids = { classId: info.after.id, formerId: info.before.id };
    const doubts = (): Doubt[] => doubtsOnBoth((side) => info[side].doubts);
    const { before, after } = onBoth((side) => info[side].mro);
    if (!before && !after) return [];
    if (!before || !after) {
      const messages = onBoth((side) => info[side].error?.message ?? null);
      return [{ kind: "fails", ...ids, ...messages, doubts: doubts() }];
    }
    const changes = this.suspects.of({ before, after }).flatMap((name) => this.ofName(info, name));
    if (this.areSame({ before, after })) return changes;
    return [{ kind: "order", ...ids, before, after, doubts: doubts() }, ...changes];
  }

  private areSame({ before, after }: Sides<readonly ClassId[]>): boolean {
    return (
      before.length === after.length &&
      before.every((id, index) => this.matching.get(id) === after[index])
    );
  }

  private ofName(info: Sides<ClassInfo>, attribute: string): Change[] {
    const { classes } = this;
    const found = onBoth((side) => findDefinition(classes[side], info[side].mro ?? [], attribute));
    const { before, after } = found;
    if (!before && !after) return [];
    const about = { classId: info.after.id, formerId: info.before.id, attribute };
    const chains = onBoth((side) => callChainOn(classes[side], info[side], attribute));
    const ofOwner = (side: Side): Doubt[] => ownerDoubts(classes[side], info[side], attribute);
    if (!before || !after || this.matching.get(before.owner.id) !== after.owner.id) {
      const owners = onBoth((side) => found[side]?.owner.id ?? null);
      const shift = this.shiftOf(chains, attribute);
      return [{ kind: "owner", ...about, ...owners, shift, doubts: doubtsOnBoth(ofOwner) }];
    }
    const changes: Change[] = [];
    const calls = onBoth((side) => ownersOf(chains[side]));
    // A method that became a variable has no chain left to compare: that is a change of value.
    if (calls.before.length > 0 && calls.after.length > 0 && !this.areSame(calls)) {
      const doubts = doubtsOnBoth((side) => chains[side].doubts);
      const shift = this.shiftOf(chains, attribute);
      changes.push({ kind: "chain", ...about, ...calls, shift, doubts });
    }
    const held = { before: before.attribute, after: after.attribute };
    const verdict = compareValues(held, this.matching);
    if (verdict !== "same") {
      const definitions = { before, after };
      const doubts = doubtsOnBoth((side) => [...ofOwner(side), ...valueDoubts(definitions[side])]);
      if (verdict === "unproved")
        doubts.push({ kind: "may-be-equal", subject: `${after.owner.label}.${attribute}` });
      changes.push({ kind: "value", ...about, ...valueTexts(held), owner: after.owner.id, doubts });
    }
    return changes;
  }

  private shiftOf(chains: Sides<CallChain>, name: string): CallShift {
    const { before, after } = onBoth((side) => new Set(ownersOf(chains[side])));
    const ran = new Set([...before].map((id) => this.matching.get(id)));
    const started = [...after].filter((id) => !ran.has(id));
    const hasStopped = (formerId: ClassId): boolean => {
      const id = this.matching.get(formerId);
      if (id !== undefined && after.has(id)) return false;
      const isKept =
        id !== undefined && ownAttribute(classOf(this.classes.after, id), name)?.stored;
      return isKept || started.length === 0;
    };
    const doubts = doubtsOnBoth((side) => (chains[side].mayGoOn ? chains[side].doubts : []));
    return { stopped: [...before].filter(hasStopped), started, doubts };
  }
}

/** A class that seems to be missing from a side may be one that could not be followed there. */
function unknownNamesakes(classes: ClassMap): (name: string) => Doubt[] {
  const unknown = [...classes.values()].filter(({ origin }) => origin === "unknown");
  const names = new Set(unknown.map(({ name }) => name));
  return (subject) => (names.has(subject) ? [{ kind: "unresolved-class", subject }] : []);
}

/** One change for each source class, kind and attribute. Lines and bodies alone make none. */
export function compareClasses(before: ClassMap, after: ClassMap): Change[] {
  const matching = matchClasses(before, after);
  const comparer = new ClassComparer({ before, after }, matching);
  const formerOf = new Map([...matching].map(([formerId, id]) => [id, classOf(before, formerId)]));
  const [wasUnknown, isUnknown] = [unknownNamesakes(before), unknownNamesakes(after)];
  const present = [...after.values()].flatMap((info): Change[] => {
    const { id, name, source } = info;
    if (!source) return [];
    const old = formerOf.get(id);
    if (old?.source) return comparer.ofClass({ before: old, after: info });
    return [
      {
        kind: "added",
        classId: id,
        formerId: null,
        before: null,
        after: id,
        doubts: wasUnknown(name),
      },
    ];
  });
  const removed = [...before.values()].flatMap(({ id, name, source }): Change[] => {
    if (!source || after.get(matching.get(id) ?? "")?.source) return [];
    return [
      {
        kind: "removed",
        classId: id,
        formerId: id,
        before: id,
        after: null,
        doubts: isUnknown(name),
      },
    ];
  });
  return [...present, ...removed];
}
