import { useSettings } from "./shell/settings";

export const DARK_SYSTEM = "(prefers-color-scheme: dark)";

/** Tells the style sheets which theme the user chose. They follow the system by themselves. */
export function markChosenTheme(): void {
  const mark = (): void => {
    document.documentElement.dataset.theme = useSettings.getState().theme;
  };
  mark();
  useSettings.subscribe(mark);
}

/** Calls `apply` now, and whenever the system or the user changes the theme. */
export function followTheme(apply: (isDark: boolean) => void): () => void {
  const system = matchMedia(DARK_SYSTEM);
  const update = (): void => {
    const { theme } = useSettings.getState();
    apply(theme === "system" ? system.matches : theme === "dark");
  };
  update();
  system.addEventListener("change", update);
  const unsubscribe = useSettings.subscribe(update);
  return () => {
    system.removeEventListener("change", update);
    unsubscribe();
  };
}
