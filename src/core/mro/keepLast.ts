/** Depth-first, keeping each ancestor's last occurrence: often taught as C3, which it is not. */
export function keepLast<Node>(start: Node, basesOf: (node: Node) => readonly Node[]): Node[] {
  // Read backwards, the last occurrences are the first ones of a right-to-left, post-order walk.
  const finished = new Set<Node>();
  const path = [{ node: start, waiting: [...basesOf(start)] }];
  for (let top = path.at(-1); top; top = path.at(-1)) {
    const next = top.waiting.pop();
    if (next === undefined) {
      finished.add(top.node);
      path.pop();
    } else if (!finished.has(next)) path.push({ node: next, waiting: [...basesOf(next)] });
  }
  return [...finished].reverse();
}
