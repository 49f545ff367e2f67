/** One moment of a merge. A step that tries a head shows the lists before anything is removed. */
export type MergeStep<Node> = {
  /** How many nodes of each list have been taken. */
  positions: readonly number[];
  /** The order so far has this many nodes, with the one that this step takes. */
  taken: number;
} & (
  | { kind: "start" | "done" | "stuck" }
  | { kind: "take"; list: number; head: Node }
  /** `blocker` is the first list with the head in its tail, and `behind` is that list's own head. */
  | { kind: "block"; list: number; head: Node; blocker: number; behind: Node }
);

/** C3's merge, with each head that it tries. A head that leads several lists is tried once. */
export function mergeSteps<Node>(lists: readonly (readonly Node[])[]): {
  steps: MergeStep<Node>[];
  order: Node[];
} {
  const places = lists.map((list) => new Map(list.map((node, index) => [node, index])));
  const order: Node[] = [];
  let positions = lists.map(() => 0);
  const steps: MergeStep<Node>[] = [{ kind: "start", positions, taken: 0 }];

  const takeOne = (heads: readonly (Node | undefined)[]): Node | undefined => {
    for (const [list, head] of heads.entries()) {
      if (head === undefined || heads.indexOf(head) < list) continue;
      const blocker = places.findIndex((place, index) => place.has(head) && heads[index] !== head);
      const behind = heads[blocker];
      if (behind === undefined) {
        steps.push({ kind: "take", positions, taken: order.push(head), list, head });
        return head;
      }
      steps.push({ kind: "block", positions, taken: order.length, list, head, blocker, behind });
    }
    return undefined;
  };
  for (;;) {
    const heads = positions.map((position, index) => lists[index]?.[position]);
    const taken = takeOne(heads);
    if (taken === undefined) {
      const kind = heads.every((head) => head === undefined) ? "done" : "stuck";
      return { steps: [...steps, { kind, positions, taken: order.length }], order };
    }
    positions = positions.map((position, index) => position + Number(heads[index] === taken));
  }
}
