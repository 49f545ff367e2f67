import { startTransition, useEffect, useState } from "react";

/**
 * The value, once the frame that follows its change has been painted. React's own deferred value
 * starts its work before that frame, and so holds it up.
 */
export function useAfterPaint<Value>(value: Value, delay = 0): Value {
  const [shown, show] = useState(value);
  useEffect(() => {
    let timer: ReturnType<typeof setTimeout> | undefined;
    const frame = requestAnimationFrame(() => {
      timer = setTimeout(() => startTransition(() => show(value)), delay);
    });
    return () => {
      cancelAnimationFrame(frame);
      clearTimeout(timer);
    };
  }, [value, delay]);
  return shown;
}
