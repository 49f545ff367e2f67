import { classOf, type ClassId, type ClassInfo, type ClassMap } from "../../model/classes";
import type { Doubt } from "../../model/doubts";
import { listed } from "../../model/listed";
import { ownerDoubts, valueDoubts } from "./doubts";
import { findDefinition, ownAttribute, unknownBefore, type Definition } from "./owners";
import { qualified } from "./results";
import type { LookupResult, LookupStep } from "./types";

const MOST_NAMED = 4;

export interface Search {
  found: Definition | null;
  searched: ClassId[];
}

/** Searches along orders, and keeps the steps and the doubts of one lookup. */
export class Tracer {
  readonly steps: LookupStep[] = [];
  readonly doubts: Doubt[] = [];
  readonly classes: ClassMap;

  constructor(classes: ClassMap) {
    this.classes = classes;
  }

  step(
    stage: LookupStep["stage"],
    outcome: LookupStep["outcome"],
    text: string,
    searched: ClassId[] = [],
  ): void {
    this.steps.push({ stage, outcome, text, searched });
  }

  peek(info: ClassInfo, name: string): Search {
    const order = info.mro ?? [];
    const found = findDefinition(this.classes, order, name);
    return { found, searched: found ? order.slice(0, order.indexOf(found.owner.id) + 1) : order };
  }

  /** A search on which the result depends, so that its doubts count. */
  search(info: ClassInfo, name: string): Search {
    const search = this.peek(info, name);
    this.doubts.push(...ownerDoubts(this.classes, info, name));
    if (search.found) this.doubts.push(...valueDoubts(search.found));
    if (search.found?.attribute.opaque)
      this.doubts.push({ kind: "opaque-value", subject: qualified(search.found) });
    return search;
  }

  /** Searches an MRO as a step of its own. */
  walk(stage: "mro" | "metaclass", info: ClassInfo, name: string): Definition | null {
    const { found, searched } = this.search(info, name);
    this.noteRemovals(stage, searched, name);
    const order = `${stage === "metaclass" ? "the metaclass " : ""}${info.label}'s ${info.classic ? "depth-first order" : "MRO"}`;
    const unknown = unknownBefore(this.classes, searched, name);
    if (unknown.length > 0) {
      const names = listed(unknown.map(({ label }) => label));
      const upTo = searched.findLastIndex((id) => id === unknown.at(-1)?.id) + 1;
      const which = unknown.length > 1 ? "which are" : "which is";
      this.step(
        stage,
        "maybe",
        `The search along ${order} reaches ${names}, ${which} unknown.`,
        searched.slice(0, upTo),
      );
      const next = found
        ? `The first known definition is ${qualified(found)}.`
        : `No known class has ${name}.`;
      this.step(stage, found ? "maybe" : "missed", next, searched.slice(upTo - 1));
      return found;
    }
    if (!found) {
      this.step(
        stage,
        "missed",
        `No class in ${order} ${this.doubts.length > 0 ? "is seen to have" : "has"} ${name}.`,
        searched,
      );
      return null;
    }
    const passed = searched.slice(0, -1).map((id) => classOf(this.classes, id).label);
    const list = passed.length > MOST_NAMED ? `${passed.length} classes` : passed.join(", ");
    const place = found.attribute.patch?.isCertain && found.attribute.patch.place;
    const patched = place ? `, which ${place.file}:${place.line} sets` : "";
    const route = passed.length > 0 ? `passes ${list} and finds` : "finds";
    this.step(
      stage,
      "found",
      `The search along ${order} ${route} ${qualified(found)}${patched}.`,
      searched,
    );
    return found;
  }

  /** The search passes a class whose source shows the name, which needs a reason. */
  private noteRemovals(stage: LookupStep["stage"], searched: ClassId[], name: string): void {
    for (const id of searched) {
      const owner = classOf(this.classes, id);
      const by = ownAttribute(owner, name)?.removedBy;
      if (by) this.step(stage, "note", `${owner.label}.${name} is taken out by ${by}.`);
    }
  }

  /** Where an unknown class is searched first, the answer is that it may win. */
  unlessUnknown(info: ClassInfo, name: string, known: LookupResult): LookupResult {
    const unknown = unknownBefore(this.classes, info.mro ?? [], name);
    if (unknown.length === 0) return known;
    const names = listed(unknown.map(({ label }) => label));
    const { definition } = known;
    if (!definition)
      return { kind: "unknown", text: `${name} may come from ${names}.`, definition };
    const text = `${names} ${unknown.length > 1 ? "come" : "comes"} first, and may win.`;
    return { kind: "unknown", text, definition, otherwise: { ...known, when: "If not" } };
  }

  /** A lookup that ends without a value is an error only if nothing is in doubt. */
  missing(name: string, error: string): LookupResult {
    return this.doubts.length > 0
      ? {
          kind: "unknown",
          text: `Unknown: '${name}' has no known definition, but may exist.`,
          definition: null,
        }
      : { kind: "error", text: error, definition: null };
  }
}
