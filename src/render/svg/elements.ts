import { textWidth } from "../cards/text";
import { escapeXml, visible } from "../figure/characters";
import type { Box, Point } from "../layout/geometry";

// Styles are attributes and baselines are computed, as slide programs support little of CSS.

export type Attributes = Record<string, string | number | undefined>;

/** From the middle of a line of text down to its baseline, in ems. */
const BASELINE = 0.36;
/** Text with any other character is drawn in whatever font has it, which may be wider. */
const IN_EMBEDDED_FONT = /^[ -ÿ…]*$/;

/** `children` are markup, so the user's text has to come through `text` or `tooltip`. */
export function element(name: string, attributes: Attributes, ...children: string[]): string {
  const written = Object.entries(attributes).map(([key, value]) => {
    if (value === undefined) return "";
    return ` ${key}="${typeof value === "number" ? Number(value.toFixed(2)) : escapeXml(value)}"`;
  });
  const content = children.join("");
  return `<${name}${written.join("")}${content ? `>${content}</${name}>` : "/>"}`;
}

export function rect({ x, y, width, height }: Box, attributes: Attributes): string {
  return element("rect", { x, y, width, height, ...attributes });
}

export function tooltip(content: string): string {
  return content && element("title", {}, escapeXml(content));
}

export interface TextStyle extends Attributes {
  "font-size": number;
}

/** One line, whose middle is at the height of `at`. `rest` follows it in a lighter style. */
export function text(
  content: string,
  at: Point,
  style: TextStyle,
  rest?: { content: string; fill: string },
): string {
  const whole = content + (rest?.content ?? "");
  if (!whole) return "";
  const size = style["font-size"];
  const fit = IN_EMBEDDED_FONT.test(visible(whole))
    ? {}
    : { textLength: textWidth(whole, size), lengthAdjust: "spacingAndGlyphs" };
  const tail = rest?.content
    ? element("tspan", { fill: rest.fill, "font-weight": 400 }, escapeXml(rest.content))
    : "";
  const place = { x: at.x, y: at.y + BASELINE * size, "xml:space": "preserve" };
  return element("text", { ...place, ...style, ...fit }, escapeXml(content), tail);
}
