import subsetFont from "subset-font";

/** The files hold Latin already, so no character is taken out. */
const EVERY_CHARACTER = Array.from({ length: 0xffff }, (_, code) => String.fromCharCode(code))
  .filter((character) => !/\p{Cs}/u.test(character))
  .join("");

/** What the page does without: weights that no style asks for, ligatures and alternate glyphs. */
const TRIMS = [
  {
    file: /inter-.*\.woff2$/,
    options: { variationAxes: { wght: { min: 400, max: 700 } }, keepFeatures: ["kern", "tnum"] },
  },
  { file: /jetbrains-mono-.*\.woff2$/, options: { keepFeatures: [] } },
];

/**
 * Makes the fonts less than half as large, as they count towards the first load.
 * @returns {import("vite").Plugin}
 */
export function trimmedFonts() {
  return {
    name: "trim-fonts",
    async generateBundle(_, bundle) {
      for (const output of Object.values(bundle)) {
        const trim = TRIMS.find(({ file }) => file.test(output.fileName));
        if (!trim || output.type !== "asset") continue;
        output.source = await subsetFont(Buffer.from(output.source), EVERY_CHARACTER, {
          targetFormat: "woff2",
          ...trim.options,
        });
      }
    },
  };
}
