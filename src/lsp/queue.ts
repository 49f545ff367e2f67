import { setImmediate } from "node:timers/promises";
import type { Pause } from "../core/model/pause";

/** How long the engine works before it lets messages in. */
const SLICE_MS = 8;

/** Ends work that is no longer wanted. What the engine has run so far is kept. */
export class Abandoned extends Error {}

/** The project takes one question at a time. */
export class Queue {
  private last: Promise<unknown> = Promise.resolve();

  run<Result>(isUnwanted: () => boolean, work: (pause: Pause) => Promise<Result>): Promise<Result> {
    let sliceEnd = 0;
    const listen = async (): Promise<void> => {
      await setImmediate();
      if (isUnwanted()) throw new Abandoned();
      sliceEnd = performance.now() + SLICE_MS;
    };
    const pause: Pause = () => (performance.now() > sliceEnd ? listen() : undefined);
    const result = this.last.then(listen).then(() => work(pause));
    this.last = result.catch(() => {});
    return result;
  }
}
