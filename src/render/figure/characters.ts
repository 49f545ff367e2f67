/** Controls, lone surrogates, line separators, direction overrides, and what XML forbids. */
const UNPRINTABLE = /[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\p{Bidi_Control}\uFFFE\uFFFF]/gu;
const CONTROL_PICTURES = 0x2400;
const SPACE = 0x20;

/** Swaps each unprintable character for one that can be seen, so measured text keeps its length. */
export function visible(text: string): string {
  return text.replace(UNPRINTABLE, (character) => {
    const code = character.charCodeAt(0);
    return code < SPACE ? String.fromCharCode(CONTROL_PICTURES + code) : "\uFFFD";
  });
}

/** For sentences, whose line breaks mean nothing. */
export function oneLine(text: string): string {
  return text.trim().replace(/\s+/g, " ");
}

/** For an element's text, or an attribute's value in double quotes. */
export function escapeXml(text: string): string {
  return visible(text)
    .replaceAll("&", "&amp;")
    .replaceAll("<", "&lt;")
    .replaceAll(">", "&gt;")
    .replaceAll('"', "&quot;");
}
