import { locationOf, type ClassInfo, type ClassMap } from "../../core/model/classes";
import { describeDoubt } from "../../core/model/doubts";
import { flowRows } from "../../core/queries/flow/rows";
import type { Flow, FlowStep } from "../../core/queries/flow/types";
import { lineage, type Definition } from "../../core/queries/lookup/owners";

export interface FlowTag {
  text: string;
  tone: "plain" | "doubt" | "error";
}

/** One row of the tree, in the words that the page and the exports share. */
export interface FlowNode {
  /** Made of names, so that it outlasts most edits. */
  key: string;
  kind: "step" | "choice" | "skipped";
  /** What stands before the name, such as `super().`. */
  lead: string;
  name: string;
  definition: Definition | null;
  /** The index in `lanes` of the class that defines it. */
  lane: number | null;
  tags: FlowTag[];
  /** Indexes in `reasons`. */
  doubts: number[];
  children: FlowNode[];
}

export interface FlowOutline {
  title: string;
  /** The MRO, and then any other class whose method is called by name. */
  lanes: ClassInfo[];
  /** Each distinct doubt, as a sentence. */
  reasons: string[];
  root: FlowNode;
}

function leadOf({ via, definition }: FlowStep): string {
  if (via === "super") return "super().";
  if (via === "parent") return "parent: ";
  return via === "computed" && !definition ? "getattr: " : "";
}

function tagsOf(step: FlowStep): FlowTag[] {
  const { via, decorators, isSetter, isValue, conditional, recursive, repeated } = step;
  const plain = [
    ...decorators.map((decorator) => `@${decorator}`),
    isSetter ? "setter" : via === "property" && decorators.length === 0 && "property",
    isValue ? "as a value" : conditional && via !== "computed" && "on some paths",
    recursive ? "recursion" : repeated && "see above",
  ];
  const tags = plain.flatMap((text): FlowTag[] => (text ? [{ text, tone: "plain" }] : []));
  if (step.definition) return tags;
  const isOpen = step.doubts.length > 0;
  return [
    ...tags,
    isOpen ? { text: "cannot tell", tone: "doubt" } : { text: "not found", tone: "error" },
  ];
}

export function outlineFlow(classes: ClassMap, { info, root }: Flow): FlowOutline {
  const lanes = lineage(classes, info);
  const reasons: string[] = [];
  const uses = new Map<string, number>();

  function nodeFor(kind: FlowNode["kind"], name: string, definition: Definition | null): FlowNode {
    const owner = definition?.owner;
    const stem = `${owner?.label ?? ""}.${name}`;
    const use = (uses.get(stem) ?? 0) + 1;
    uses.set(stem, use);
    if (owner && !lanes.some(({ id }) => id === owner.id)) lanes.push(owner);
    const lane = owner ? lanes.findIndex(({ id }) => id === owner.id) : null;
    const key = use === 1 ? stem : `${stem} ${use}`;
    return { key, kind, lead: "", name, definition, lane, tags: [], doubts: [], children: [] };
  }

  function stepNode(step: FlowStep): FlowNode {
    const doubts = [...new Set(step.doubts.map(describeDoubt))].map((reason) =>
      reasons.includes(reason) ? reasons.indexOf(reason) : reasons.push(reason) - 1,
    );
    const skipped = (step.repeated ? [] : step.neverRuns).map((definition): FlowNode => ({
      ...nodeFor("skipped", step.attribute, definition),
      tags: [{ text: "never runs", tone: "doubt" }],
    }));
    const node = nodeFor("step", step.attribute, step.definition);
    return { ...node, lead: leadOf(step), tags: tagsOf(step), doubts, children: skipped };
  }

  const top = stepNode(root);
  const path = [top];
  for (const row of flowRows(root).slice(1)) {
    const node =
      row.kind === "step"
        ? stepNode(row.step)
        : { ...nodeFor("choice", row.chosenBy, null), lead: "one of, by " };
    const siblings = path[row.depth - 1]?.children ?? [];
    // What never runs stays after the calls.
    siblings.splice(siblings.findLastIndex(({ kind }) => kind !== "skipped") + 1, 0, node);
    path[row.depth] = node;
  }
  return { title: `The flow of ${info.label}.${root.attribute}`, lanes, reasons, root: top };
}

/** Its file and line, or its module if its source is not at hand. */
export function whereIs({ owner, attribute }: Definition): string {
  return locationOf(owner, attribute) ?? owner.module;
}
