import { startTransition, useEffect, useState } from "react";

/** Does something once the next frame has been painted. Gives a way to call it off. */
export function afterPaint(work: () => void, delay = 0): () => void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const frame = requestAnimationFrame(() => (timer = setTimeout(work, delay)));
  return () => {
    cancelAnimationFrame(frame);
    clearTimeout(timer);
  };
}

/**
 * The value, once the frame that follows its change has been painted. React's own deferred value
 * starts its work before that frame, and so holds it up.
 */
export function useAfterPaint<Value>(value: Value, delay = 0): Value {
  const [shown, show] = useState(value);
  useEffect(() => afterPaint(() => startTransition(() => show(value)), delay), [value, delay]);
  return shown;
}
