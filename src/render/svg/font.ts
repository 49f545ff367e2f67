import regular from "@fontsource/jetbrains-mono/files/jetbrains-mono-latin-400-normal.woff2?inline";
import bold from "@fontsource/jetbrains-mono/files/jetbrains-mono-latin-600-normal.woff2?inline";

/** For readers that ignore the embedded font. None of these is noticeably wider than it. */
export const FONT_FAMILY = "'JetBrains Mono', Menlo, Consolas, 'DejaVu Sans Mono', monospace";

function face(weight: number, data: string): string {
  return `@font-face{font-family:"JetBrains Mono";font-weight:${weight};src:url(${data})}`;
}

export const FONT_STYLES = [
  "/* JetBrains Mono: The JetBrains Mono Project Authors, SIL Open Font License 1.1 */",
  face(400, regular),
  face(600, bold),
  "text{font-variant-ligatures:none;text-rendering:geometricPrecision}",
].join("\n");
