import { basename } from "node:path";
import subsetFont from "subset-font";

/** The files hold Latin already, so no character is taken out. */
const EVERY_CHARACTER = Array.from({ length: 0xffff }, (_, code) => String.fromCharCode(code))
  .filter((character) => !/\p{Cs}/u.test(character))
  .join("");
/** ASCII, and the punctuation of the page's own text. */
const BASIC = `${EVERY_CHARACTER.slice(0x20, 0x7f)}\u00a0«·»×–—‘’“”•…‹›↑↓−`;
const BASIC_RANGE = `U+20-7E,${Array.from(BASIC.slice(0x7f - 0x20), unicodeOf).join()}`;
const LATIN_RANGE = "U+A0-FF,U+131,U+152-153,U+2BB-2DC,U+300-329,U+2000-206F,U+20AC,U+2122,U+2215";

/** What the page does without: weights that no style asks for, ligatures and alternate glyphs. */
const TRIMS = [
  {
    file: /inter-.*\.woff2$/,
    options: { variationAxes: { wght: { min: 400, max: 700 } }, keepFeatures: ["kern", "tnum"] },
  },
  { file: /jetbrains-mono-.*\.woff2$/, options: { keepFeatures: [] } },
];

/** @param {string} character */
function unicodeOf(character) {
  return `U+${character.charCodeAt(0).toString(16)}`;
}

/**
 * Of two faces the later is tried first, so the whole font is fetched only for a rarer character.
 * @param {string} css @param {string} whole @param {string} basic
 */
function withBasicFace(css, whole, basic) {
  return css.replace(/@font-face\s*{([^}]*)}/g, (face, /** @type {string} */ rules) =>
    rules.includes(whole)
      ? `@font-face{${rules};unicode-range:${LATIN_RANGE}}` +
        `@font-face{${rules.replace(whole, basic)};unicode-range:${BASIC_RANGE}}`
      : face,
  );
}

/**
 * Trims each font, and splits off the small part of it that the first load needs.
 * @returns {import("vite").Plugin}
 */
export function trimmedFonts() {
  return {
    name: "trim-fonts",
    // The style sheets have to be written first.
    enforce: "post",
    async generateBundle(_, bundle) {
      const assets = Object.values(bundle).filter((output) => output.type === "asset");
      const sheets = assets.filter(({ fileName }) => fileName.endsWith(".css"));
      for (const font of assets) {
        const trim = TRIMS.find(({ file }) => file.test(font.fileName));
        if (!trim) continue;
        const original = Buffer.from(font.source);
        const subset = (/** @type {string} */ characters) =>
          subsetFont(original, characters, { targetFormat: "woff2", ...trim.options });
        const fileName = font.fileName.replace(/\.woff2$/, "-basic$&");
        this.emitFile({ type: "asset", fileName, source: await subset(BASIC) });
        font.source = await subset(EVERY_CHARACTER);
        for (const sheet of sheets) {
          const css = Buffer.from(sheet.source).toString();
          sheet.source = withBasicFace(css, basename(font.fileName), basename(fileName));
        }
      }
    },
  };
}
