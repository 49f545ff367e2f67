import { Contrast, Moon, Sun } from "lucide-react";
import type { ReactNode } from "react";
import { IconButton } from "../../controls/Button";
import { useMedia } from "../../controls/useMedia";
import { DARK_SYSTEM } from "../../theme";
import { changeSettings, useSettings, type Theme } from "../settings";

const ICONS = { system: Contrast, light: Sun, dark: Moon };

/** The first press always changes the look, and the third follows the system again. */
export function ThemeButton(): ReactNode {
  const theme = useSettings((state) => state.theme);
  const cycle: Theme[] = useMedia(DARK_SYSTEM) ? ["light", "dark"] : ["dark", "light"];
  const next = cycle[cycle.indexOf(theme) + 1] ?? "system";
  return (
    <IconButton
      icon={ICONS[theme]}
      label={next === "system" ? "Follow the system’s theme" : `Use the ${next} theme`}
      onClick={() => changeSettings({ theme: next })}
    />
  );
}
