import codePages from "iconv-lite/encodings/sbcs-data-generated.js";
import { decodeMultiByte } from "#multiByte";

/** It throws if the bytes are not in its encoding. */
type Decoder = (bytes: Uint8Array) => string;

/** Python's names for encodings, where the web's differ. */
const WEB_NAMES: [python: RegExp, web: string][] = [
  [/-(unix|dos|mac)$/, ""],
  [/^(utf-?8(-.*)?|u8|utf|cp65001)$/, "utf-8"],
  [/^(?:iso-)?l(?:atin)?-?(\d+)$/, "latin$1"],
  [/^(latin|8859|iso8859)$/, "latin1"],
  [/^mac-?roman$/, "macintosh"],
  [/^(cp|ms)?932$|^ms-?kanji$|^s-?jis$|^(cs)?shiftjis$/, "shift-jis"],
  [/^(cp|ms)?936$|^euc-?cn$|^euc-?gb2312-?cn$/, "gbk"],
  [/^(cp|ms)?949$|^uhc$|^korean$|^ks-?[cx]-?(5601|1001)/, "euc-kr"],
  [/^(cp|ms)?950$|^big5-tw$/, "big5"],
  [/^u-?jis$/, "euc-jp"],
  [/^euc(jp|kr)$/, "euc-$1"],
  [/^iso2022-/, "iso-2022-"],
];

/** The parts of ISO 8859, by their Latin numbers. */
const LATIN_PARTS = [1, 2, 3, 4, 9, 10, 13, 14, 15, 16];

function charactersOf(name: string): string | undefined {
  const page = Object.hasOwn(codePages, name) ? codePages[name] : undefined;
  return typeof page === "string" ? charactersOf(page) : page?.chars;
}

/** The web lacks the code pages of DOS, and Node reads Windows-1252 as Latin-1. */
function singleByteDecoder(label: string): Decoder | null {
  const name = label
    .replace(/^latin(\d+)$/, (_, number: string) => `iso8859${LATIN_PARTS[Number(number) - 1]}`)
    .replaceAll("-", "");
  const characters = charactersOf(name);
  if (!characters) return null;
  const first = 256 - characters.length;
  const table = Array.from(
    { length: 256 },
    (_, byte) => characters[byte - first] ?? String.fromCharCode(byte),
  );
  return (bytes) => {
    const text = Array.from(bytes, (byte) => table[byte]).join("");
    if (text.includes("\ufffd")) throw new TypeError("A byte has no character.");
    return text;
  };
}

/** `encoding` is a name as Python takes it. Null if it is not supported. */
export function decoderFor(encoding: string): Decoder | null {
  const label = WEB_NAMES.reduce(
    (name, [python, web]) => name.replace(python, web),
    encoding.toLowerCase().replaceAll("_", "-"),
  );
  const single = singleByteDecoder(label);
  if (single) return single;
  try {
    const known = new TextDecoder(label).encoding;
    return (bytes) => decodeMultiByte(bytes, known);
  } catch {
    return null;
  }
}
