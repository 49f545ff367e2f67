import fc from "fast-check";

/** Random choices that a seed repeats. */
export class Dice {
  private readonly rolls: Iterator<number>;

  constructor(seed: number) {
    const streams = fc.noBias(fc.infiniteStream(fc.nat()));
    this.rolls = fc.sample(streams, { seed, numRuns: 1 })[0] ?? [].values();
  }

  /** From `least` to `most`, both included. */
  between(least: number, most: number): number {
    return least + (Number(this.rolls.next().value) % (most - least + 1));
  }

  oneIn(count: number): boolean {
    return this.between(1, count) === 1;
  }

  pick<Item>(items: readonly Item[]): Item {
    const item = items[this.between(0, items.length - 1)];
    if (item === undefined) throw new Error("There is nothing to pick from.");
    return item;
  }
}
