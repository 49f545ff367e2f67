import { OBJECT_ID, type ClassId, type ClassMap } from "../../core/model/classes";
import type { Spotlight } from "../../core/model/spotlight";
import type { CallChain } from "../../core/queries/calls/chain";
import type { Definition } from "../../core/queries/lookup/owners";
import type { LookupTrace } from "../../core/queries/lookup/trace";

type Mark = Spotlight["marks"][number];

/** Leaving out what `object` defines is the ordinary thing to do. */
export function neverRun({ skipped }: CallChain): Definition[] {
  return skipped.filter(({ owner }) => owner.id !== OBJECT_ID);
}

export function traceSpotlight(classes: ClassMap, { steps, result }: LookupTrace): Spotlight {
  const marks = new Map<ClassId, Mark>();
  const arrows: Spotlight["arrows"] = [];
  for (const { searched, outcome } of steps) {
    searched.forEach((id, index) => {
      const isLast = index === searched.length - 1;
      const isUnknown = classes.get(id)?.origin === "unknown";
      if (isUnknown || (isLast && outcome === "maybe"))
        marks.set(id, { id, tone: "active", label: "may win" });
      else if (isLast && outcome === "found") marks.set(id, { id, tone: "active", label: "found" });
      else marks.set(id, { id, tone: "quiet", label: "not here" });
      const from = searched[index - 1];
      if (from) arrows.push({ from, to: id });
    });
  }
  const id = result.definition?.owner.id;
  if (id && result.kind === "getattr") marks.set(id, { id, tone: "active", label: "__getattr__" });
  if (id && result.kind === "instance-value")
    marks.set(id, { id, tone: "active", label: "sets it on self" });
  return {
    marks: [...marks.values()],
    arrows,
    legend: { title: "The search", solid: "Looks next in" },
  };
}

const MOST_TURNS = 3;

export function chainSpotlight(chain: CallChain): Spotlight {
  const turns = new Map<ClassId, number[]>();
  const arrows = new Map<string, Spotlight["arrows"][number]>();
  chain.entries.forEach(({ owner: { id }, caller, conditional }, index) => {
    turns.set(id, [...(turns.get(id) ?? []), index + 1]);
    const from = caller && chain.entries[caller.index]?.owner.id;
    if (from && from !== id) arrows.set(`${from} ${id}`, { from, to: id, dashed: conditional });
  });
  const entered = [...turns].map(([id, numbers]): Mark => ({
    id,
    tone: numbers.length > 1 ? "blocked" : "active",
    label: numbers.length > MOST_TURNS ? `${numbers.length} calls` : `call ${numbers.join(", ")}`,
  }));
  const label = chain.mayGoOn ? "not seen to run" : "never runs";
  const left = neverRun(chain).map(({ owner: { id } }): Mark => ({ id, tone: "quiet", label }));
  return {
    marks: [...entered, ...left],
    arrows: [...arrows.values()],
    legend: { title: "One call", solid: "Calls", dashed: "May call" },
  };
}
