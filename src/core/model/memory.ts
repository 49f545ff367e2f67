import { LimitError } from "./limits";

/** Work of this many steps takes a megabyte or two. */
const STEPS_BETWEEN_CHECKS = 10_000;

/** Throws a MemoryError unless the heap has room for this many more bytes. */
type HeapCheck = (bytes: number) => void;

/** The heap is nearly full. No one file is at fault, so this names none. */
export class MemoryError extends LimitError {}

let checkHeap: HeapCheck = () => {};
let stepsLeft = STEPS_BETWEEN_CHECKS;

/** For a host that can measure its heap, of which it has only one. */
export function guardMemory(check: HeapCheck): void {
  checkHeap = check;
}

/** Called by work that can fill the heap with no pause, such as reading one huge file. */
export function noteGrowth(steps: number): void {
  stepsLeft -= steps;
  if (stepsLeft > 0) return;
  stepsLeft = STEPS_BETWEEN_CHECKS;
  checkHeap(0);
}

/** Called before work that takes about this much at once. */
export function expectGrowth(bytes: number): void {
  checkHeap(bytes);
}
