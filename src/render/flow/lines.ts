import type { FlowNode } from "./outline";

/** A node that is in view, and where it stands. */
export interface FlowLine {
  node: FlowNode;
  /** From the root down to its parent. */
  ancestors: readonly FlowNode[];
  isFolded: boolean;
  /** The lane of its caller. */
  from: number | null;
}

export type IsFolded = (node: FlowNode, depth: number) => boolean;

const NOTHING_FOLDED: IsFolded = () => false;
const MOST_AT_FIRST = 80;

/** It never enters what is folded. */
export function flowLines(root: FlowNode, folds: IsFolded = NOTHING_FOLDED): FlowLine[] {
  const lines: FlowLine[] = [];
  function add(node: FlowNode, ancestors: readonly FlowNode[], from: number | null): void {
    const isFolded = node.children.length > 0 && folds(node, ancestors.length);
    lines.push({ node, ancestors, isFolded, from });
    if (isFolded) return;
    const path = [...ancestors, node];
    for (const child of node.children) add(child, path, node.lane ?? from);
  }
  add(root, [], null);
  return lines;
}

/** The depth from which a large tree starts folded. The root is always open. */
export function foldingDepth(root: FlowNode): number {
  let level = root.children;
  let count = 1 + level.length;
  for (let depth = 1; level.length > 0; depth++) {
    level = level.flatMap(({ children }) => children);
    count += level.length;
    if (count > MOST_AT_FIRST) return depth;
  }
  return Infinity;
}

/** The lanes in which a call is under way as this line begins. */
export function busyLanes(line: FlowLine | undefined): number[] {
  return [...new Set(line?.ancestors.flatMap(({ lane }) => lane ?? []))];
}

/** The doubts of these lines, as indexes in the outline's `reasons`. A note's number is its place here. */
export function notedDoubts(lines: readonly FlowLine[]): number[] {
  return [...new Set(lines.flatMap(({ node }) => node.doubts))];
}

/** All that is said after a line's name, with its doubts as the numbers of their notes. */
export function lineTags({ node, isFolded }: FlowLine, noted: readonly number[]): FlowNode["tags"] {
  const tags = [...node.tags];
  const notes = node.doubts.map((doubt) => noted.indexOf(doubt) + 1).toSorted((a, b) => a - b);
  if (notes.length > 0) tags.push({ text: `doubt ${notes.join(", ")}`, tone: "doubt" });
  if (isFolded) tags.push({ text: `+${node.children.length}`, tone: "plain" });
  return tags;
}
