import { useEffect, useEffectEvent, useRef, type RefObject } from "react";

/** What Escape closes first: the last of these. */
const open: (() => void)[] = [];

/**
 * Escape closes an explanation from anywhere, and the focus returns to what opened it. That is the
 * control that had the focus when `subject` last changed, unless it is `inside` the explanation.
 */
export function useEscape(
  onClose: () => void,
  subject?: unknown,
  inside?: RefObject<HTMLElement | null>,
): void {
  const opener = useRef(document.activeElement);
  useEffect(() => {
    const focused = document.activeElement;
    if (inside && focused?.matches("button, [role=button]") && !inside.current?.contains(focused))
      opener.current = focused;
  }, [subject, inside]);

  const close = useEffectEvent(() => {
    onClose();
    const { current } = opener;
    if (current instanceof HTMLElement || current instanceof SVGElement) current.focus();
  });
  useEffect(() => {
    const own = (): void => close();
    const listener = (event: KeyboardEvent): void => {
      const { key, target, defaultPrevented } = event;
      if (key !== "Escape" || defaultPrevented || open.at(-1) !== own) return;
      if (target instanceof Element && target.closest("dialog")) return;
      event.preventDefault();
      own();
    };
    open.push(own);
    addEventListener("keydown", listener);
    return () => {
      open.splice(open.indexOf(own), 1);
      removeEventListener("keydown", listener);
    };
  }, []);
}
