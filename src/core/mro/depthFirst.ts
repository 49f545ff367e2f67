/**
 * The ancestors from left to right, keeping each one's first occurrence. It builds on the bases'
 * own depth-first orders, because walking every path takes exponential time on stacked diamonds.
 */
export function depthFirst<Node>(
  bases: readonly Node[],
  orderOf: (base: Node) => readonly Node[],
): Node[] {
  const [only] = bases;
  if (only !== undefined && bases.length === 1) return [...orderOf(only)];
  const order = new Set<Node>();
  for (const base of bases) for (const node of orderOf(base)) order.add(node);
  return [...order];
}
