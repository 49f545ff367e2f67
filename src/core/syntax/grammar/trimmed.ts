/**
 * A copy with no room to grow. V8 gives a list 17 slots at its first `push`, and most lists in a
 * tree hold one or two items, so the spare slots would be much of what the collector has to move.
 */
export function trimmed<Item>(items: Item[]): Item[] {
  return items.slice();
}
