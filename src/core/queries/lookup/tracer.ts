import { classOf, type ClassId, type ClassInfo, type ClassMap } from "../../model/classes";
import type { Doubt } from "../../model/doubts";
import { ownerDoubts, valueDoubts } from "./doubts";
import { findDefinition, type Definition } from "./owners";
import { qualified } from "./results";
import type { LookupStep } from "./types";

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
    const order = `${stage === "metaclass" ? "the metaclass " : ""}${info.name}'s ${info.classic ? "depth-first order" : "MRO"}`;
    if (!found) {
      const known = searched.some((id) => classOf(this.classes, id).origin === "unknown");
      this.step(
        stage,
        "missed",
        `No ${known ? "known " : ""}class in ${order} has ${name}.`,
        searched,
      );
      return null;
    }
    const passed = searched.slice(0, -1).map((id) => classOf(this.classes, id).name);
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
}
