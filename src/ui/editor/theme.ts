import { editor } from "./monaco";

const THEME = "mroscope";

/** Monaco takes only six-digit colours, and the build shortens those that it can. */
function token(name: string): string {
  const value = getComputedStyle(document.documentElement).getPropertyValue(name).trim();
  return value.replace(/^#(.)(.)(.)$/, "#$1$1$2$2$3$3");
}

/** Gives Monaco the page's current colours. */
export function applyTheme(): void {
  editor.defineTheme(THEME, {
    base: "vs",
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
      "editorLineNumber.activeForeground": token("--text"),
      "editorIndentGuide.background1": token("--surface-quiet"),
      "editorIndentGuide.activeBackground1": token("--border"),
      "editorHoverWidget.background": token("--surface"),
      "editorHoverWidget.border": token("--border-strong"),
      "editorError.foreground": token("--error"),
      "editorWarning.foreground": token("--warning"),
      "editorInfo.foreground": token("--accent"),
    },
  });
  editor.setTheme(THEME);
}

export function codeFont(): string {
  return token("--font-code");
}
