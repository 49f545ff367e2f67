import { editor } from "./monaco";

const THEME = "mroscope";

/** Monaco takes only six-digit colours, and a token has its colour only once it is used. */
function token(name: string): string {
  const probe = document.body.appendChild(document.createElement("span"));
  probe.style.color = `var(${name})`;
  const channels = getComputedStyle(probe).color.match(/\d+/g) ?? [];
  probe.remove();
  return `#${channels.map((channel) => Number(channel).toString(16).padStart(2, "0")).join("")}`;
}

/** Gives Monaco the page's current colours. */
export function applyTheme(isDark: boolean): void {
  editor.defineTheme(THEME, {
    base: isDark ? "vs-dark" : "vs",
    inherit: false,
    rules: [
      { token: "", foreground: token("--text") },
      { token: "keyword", foreground: token("--syntax-keyword") },
      { token: "string", foreground: token("--syntax-string") },
      { token: "number", foreground: token("--syntax-number") },
      { token: "tag", foreground: token("--syntax-number") },
      { token: "comment", foreground: token("--text-quiet") },
      { token: "delimiter", foreground: token("--text-quiet") },
    ],
    colors: {
      "editor.background": token("--surface"),
      "editor.foreground": token("--text"),
      "editor.lineHighlightBackground": token("--canvas"),
      "editor.selectionBackground": `${token("--accent")}30`,
      "editor.placeholder.foreground": token("--text-quiet"),
      "editorCursor.foreground": token("--accent"),
      "editorLineNumber.foreground": token("--text-quiet"),
      "editorLineNumber.dimmedForeground": token("--text-quiet"),
      "editorLineNumber.activeForeground": token("--text"),
      "editorIndentGuide.background1": token("--surface-quiet"),
      "editorIndentGuide.activeBackground1": token("--border"),
      "editorHoverWidget.background": token("--surface"),
      "editorHoverWidget.border": token("--border-strong"),
      "menu.background": token("--surface"),
      "menu.foreground": token("--text"),
      "menu.border": token("--border-strong"),
      "menu.separatorBackground": token("--border"),
      "menu.selectionBackground": token("--accent-soft"),
      "menu.selectionForeground": token("--text"),
      "editorError.foreground": token("--error"),
      "editorWarning.foreground": token("--warning"),
      "editorInfo.foreground": token("--accent"),
    },
  });
  editor.setTheme(THEME);
}

export function codeFont(): string {
  return getComputedStyle(document.documentElement).getPropertyValue("--font-code");
}
