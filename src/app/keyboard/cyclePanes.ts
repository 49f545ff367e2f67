/** The place in each pane where the keyboard starts. */
const STOPS = [
  ".header button",
  '.editor-pane [role="textbox"]',
  '.graph-viewport [tabindex="0"]',
  ".inspector :is(button, input:checked)",
];
const PANES = ".header, .editor-pane, .graph-pane, .inspector";

/** F6 and Shift+F6 go from pane to pane, which is also the way out of the editor. */
export function cyclePanes({ key, shiftKey }: KeyboardEvent): boolean {
  if (key !== "F6") return false;
  const stops = STOPS.flatMap((selector) => document.querySelector<HTMLElement>(selector) ?? []);
  const usable = stops.filter((stop) => !stop.closest("[inert]"));
  const current = usable.findIndex((stop) => stop.closest(PANES)?.contains(document.activeElement));
  usable.at((current + (shiftKey ? -1 : 1)) % usable.length)?.focus();
  return true;
}
