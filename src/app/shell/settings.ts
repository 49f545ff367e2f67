import { create } from "zustand";
import { fields } from "../../core/model/untrusted";

const KEY = "mroscope.settings";
const THEMES = ["system", "light", "dark"] as const;

export type Theme = (typeof THEMES)[number];

interface Settings {
  theme: Theme;
  /** Where mroscope is hosted for those who get a link, as typed. Empty for this address. */
  publicAddress: string;
}

function stored(): Settings {
  try {
    const { theme, publicAddress } = fields(JSON.parse(localStorage.getItem(KEY) ?? "{}"));
    return {
      theme: THEMES.find((other) => other === theme) ?? "system",
      publicAddress: typeof publicAddress === "string" ? publicAddress : "",
    };
  } catch {
    return { theme: "system", publicAddress: "" };
  }
}

export const useSettings = create<Settings>(stored);

export function changeSettings(change: Partial<Settings>): void {
  useSettings.setState(change);
  try {
    localStorage.setItem(KEY, JSON.stringify({ ...stored(), ...change }));
  } catch {
    // The setting then lasts for this visit. Storage that fails has its own warning.
  }
}
