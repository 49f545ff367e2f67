export type Linearization<Node> =
  | { ok: true; order: Node[] }
  /** `heads` are the distinct heads of the lists that were left, which CPython's error names. */
  | { ok: false; heads: Node[] };

/** Repeatedly takes the first head that stands in no list's tail. */
export function merge<Node>(lists: readonly (readonly Node[])[]): Linearization<Node> {
  const queues = lists.map((items) => ({ items, position: 0 }));
  const tailCounts = new Map<Node, number>();
  const count = (node: Node | undefined, change: number): void => {
    if (node !== undefined) tailCounts.set(node, (tailCounts.get(node) ?? 0) + change);
  };
  for (const list of lists) for (let index = 1; index < list.length; index++) count(list[index], 1);

  const firstFreeHead = (): Node | undefined => {
    for (const { items, position } of queues) {
      const head = items[position];
      if (head !== undefined && !tailCounts.get(head)) return head;
    }
    return undefined;
  };
  const order: Node[] = [];
  for (let chosen = firstFreeHead(); chosen !== undefined; chosen = firstFreeHead()) {
    order.push(chosen);
    for (const queue of queues) {
      if (queue.items[queue.position] === chosen) count(queue.items[++queue.position], -1);
    }
  }
  const heads = queues
    .map(({ items, position }) => items[position])
    .filter((head) => head !== undefined);
  return heads.length === 0 ? { ok: true, order } : { ok: false, heads: [...new Set(heads)] };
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
