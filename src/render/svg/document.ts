import { PALETTE } from "../figure/palette";
import type { Size } from "../layout/geometry";
import { element, rect, tooltip } from "./elements";
import { FONT_FAMILY, FONT_STYLES } from "./font";

export interface Picture extends Size {
  /** A whole SVG document. */
  text: string;
}

export function onLines(markup: readonly string[]): string {
  return `\n${markup.filter(Boolean).join("\n")}\n`;
}

export function placed(x: number, y: number, markup: readonly string[]): string {
  return element(
    "g",
    { transform: `translate(${Math.round(x)} ${Math.round(y)})` },
    onLines(markup),
  );
}

/** A file that needs nothing else. */
export function svgDocument(
  title: string,
  { width, height }: Size,
  markup: readonly string[],
): Picture {
  const root = {
    xmlns: "http://www.w3.org/2000/svg",
    width,
    height,
    viewBox: `0 0 ${width} ${height}`,
    "font-family": FONT_FAMILY,
    fill: PALETTE.text,
  };
  const content = onLines([
    tooltip(title),
    rect({ x: 0, y: 0, width, height }, { fill: PALETTE.surface }),
    ...markup,
    element("style", {}, FONT_STYLES),
  ]);
  return { width, height, text: `${element("svg", root, content)}\n` };
}
