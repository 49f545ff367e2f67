/** Awaited between the steps of long work, with the share that is done. It may throw to end it. */
export type Pause = (share: number) => Promise<void> | void;

/** The pause for a part of the work, which takes it from one share to another. */
export function between(pause: Pause, from: number, to: number): Pause {
  return (share) => pause(from + share * (to - from));
}

export const NO_PAUSE: Pause = () => {};

export async function mapWithPauses<Item, Result>(
  items: readonly Item[],
  pause: Pause,
  work: (item: Item) => Result,
): Promise<Result[]> {
  const results: Result[] = [];
  for (const item of items) {
    const waiting = pause(results.length / items.length);
    if (waiting) await waiting;
    results.push(work(item));
  }
  return results;
}

/** How long the engine works before it lets messages in. */
const SLICE_MS = 8;

/** Ends work that is no longer wanted. What the engine has run so far is kept. */
export class Abandoned extends Error {}

/** Lets messages in at once and after each slice of time, as one may make the work unwanted. */
export function givingWay(letMessagesIn: () => Promise<void>, isUnwanted: () => boolean): Pause {
  let sliceEnd = 0;
  const listen = async (): Promise<void> => {
    await letMessagesIn();
    if (isUnwanted()) throw new Abandoned();
    sliceEnd = performance.now() + SLICE_MS;
  };
  return () => (performance.now() > sliceEnd ? listen() : undefined);
}
