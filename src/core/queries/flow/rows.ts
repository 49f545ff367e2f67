import { distinctDoubts, type Doubt } from "../../model/doubts";
import type { FlowStep } from "./types";

/** One line of a flow as it is shown: a step, or the head of a choice among computed names. */
export type FlowRow = {
  /** The positions that lead to it, such as `0.2.1`. */
  key: string;
  depth: number;
  /** For it and each row above it but the root, whether that is the last of its siblings. */
  isLast: boolean[];
  hasChildren: boolean;
  /** The step that makes the call. */
  caller: FlowStep | null;
} & ({ kind: "step"; step: FlowStep } | { kind: "choice"; chosenBy: string });

type Item = FlowStep | { chosenBy: string; candidates: FlowStep[] };

/** Groups the candidates of a choice, and drops what only repeats a sibling. */
function itemsOf(calls: readonly FlowStep[]): Item[] {
  const items: Item[] = [];
  const seen = new Set<string>();
  for (const step of calls) {
    const { attribute, via, definition, chosenBy, isSetter } = step;
    const identity = [attribute, via, definition?.owner.id, isSetter].join();
    if (seen.has(identity) && via !== "super" && via !== "parent") continue;
    seen.add(identity);
    const last = items.at(-1);
    if (chosenBy === undefined || !definition) items.push(step);
    else if (last && "candidates" in last && last.chosenBy === chosenBy) last.candidates.push(step);
    else items.push({ chosenBy, candidates: [step] });
  }
  return items;
}

/** The rows from top to bottom. None is made below one that is not open. */
export function flowRows(
  root: FlowStep,
  isOpen: (row: FlowRow) => boolean = () => true,
): FlowRow[] {
  const rows: FlowRow[] = [];
  const add = (item: Item, key: string, isLast: boolean[], caller: FlowStep | null): void => {
    const isChoice = "candidates" in item;
    const children = isChoice ? item.candidates : itemsOf(item.calls);
    const place = { key, depth: isLast.length, isLast, hasChildren: children.length > 0, caller };
    const row: FlowRow = isChoice
      ? { ...place, kind: "choice", chosenBy: item.chosenBy }
      : { ...place, kind: "step", step: item };
    rows.push(row);
    if (!isOpen(row)) return;
    children.forEach((child, index) =>
      add(
        child,
        `${key}.${index}`,
        [...isLast, index === children.length - 1],
        isChoice ? caller : item,
      ),
    );
  };
  add(root, "0", [], null);
  return rows;
}

/** The step and all below it, in the order in which they start. */
export function stepsOf(step: FlowStep): FlowStep[] {
  return [step, ...step.calls.flatMap(stepsOf)];
}

export function doubtsOf(root: FlowStep): Doubt[] {
  return distinctDoubts(stepsOf(root).flatMap(({ doubts }) => doubts));
}
