export type Linearization<Node> =
  | { ok: true; order: Node[] }
  /** `heads` are the distinct heads of the lists that were left, which CPython's error names. */
  | { ok: false; heads: Node[] };

/** Repeatedly takes the first head that stands in no list's tail. */
export function merge<Node>(lists: readonly (readonly Node[])[]): Linearization<Node> {
  const queues = lists.map((items) => ({ items, position: 0 }));
  const tailCounts = new Map<Node, number>();
  const count = (node: Node, change: number): void => {
    tailCounts.set(node, (tailCounts.get(node) ?? 0) + change);
  };
  for (const list of lists) for (const node of list.slice(1)) count(node, 1);

  const order: Node[] = [];
  for (;;) {
    const heads = queues
      .map(({ items, position }) => items[position])
      .filter((head) => head !== undefined);
    if (heads.length === 0) return { ok: true, order };
    const chosen = heads.find((head) => !tailCounts.get(head));
    if (chosen === undefined) return { ok: false, heads: [...new Set(heads)] };
    order.push(chosen);
    for (const queue of queues) {
      if (queue.items[queue.position] !== chosen) continue;
      const newHead = queue.items[++queue.position];
      if (newHead !== undefined) count(newHead, -1);
    }
  }
}

/** The order of the ancestors of a class with these bases. */
export function linearize<Node>(
  bases: readonly Node[],
  orderOf: (base: Node) => readonly Node[],
): Linearization<Node> {
  const [only] = bases;
  if (only !== undefined && bases.length === 1) return { ok: true, order: [...orderOf(only)] };
  return merge([...bases.map(orderOf), bases]);
}
