const GAP = 8;

/** A ref for a popup: slides it back from the window's edges, and ends it above the bottom one. */
export function keepInWindow(popup: HTMLElement | null): void {
  if (!popup) return;
  const { left, right, top } = popup.getBoundingClientRect();
  const { clientWidth, clientHeight } = document.documentElement;
  popup.style.translate = `${Math.max(GAP - left, Math.min(0, clientWidth - GAP - right))}px`;
  popup.style.maxHeight = `${clientHeight - GAP - top}px`;
}
