import { setImmediate } from "node:timers/promises";
import { givingWay, type Pause } from "../core/model/pause";

/** The project takes one question at a time. */
export class Queue {
  private last: Promise<unknown> = Promise.resolve();

  run<Result>(isUnwanted: () => boolean, work: (pause: Pause) => Promise<Result>): Promise<Result> {
    const pause = givingWay(setImmediate, isUnwanted);
    const result = this.last.then(() => pause(0)).then(() => work(pause));
    this.last = result.catch(() => {});
    return result;
  }
}
