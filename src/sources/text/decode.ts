import { TOO_LARGE, type ReadFailure } from "../../core/model/files";
import { FILE_SIZE_LIMIT } from "../../core/model/limits";
import { noteGrowth } from "../../core/model/memory";

export type Decoded = { text: string } | { reason: ReadFailure };

export const BINARY = "it holds binary data, not text";

const STRICT_UTF8 = new TextDecoder("utf-8", { fatal: true });
const LOOSE_UTF8 = new TextDecoder();

const BYTE_ORDER_MARKS: [encoding: string, mark: number[]][] = [
  ["UTF-8", [0xef, 0xbb, 0xbf]],
  ["UTF-16LE", [0xff, 0xfe]],
  ["UTF-16BE", [0xfe, 0xff]],
];

/** PEP 263: a comment on the first line, or on the second if the first holds no code. */
const COOKIE = /^(?:[ \t\f]*(?:#.*)?(?:\r\n?|\n))??[ \t\f]*#.*?coding[:=][ \t]*([-\w.]+)/;
const COOKIE_BYTES = 1024;

/** Python's names for encodings, where the web's differ. */
const WEB_NAMES: [python: RegExp, web: string][] = [
  [/-(unix|dos|mac)$/, ""],
  [/^(utf-?8(-.*)?|u8)$/, "utf-8"],
  [/^latin-?9$/, "iso-8859-15"],
  [/^(?:iso-)?latin-?(\d)$/, "latin$1"],
  [/^(latin|8859)$/, "latin1"],
  [/^mac-?roman$/, "macintosh"],
  [/^mac-?cyrillic$/, "x-mac-cyrillic"],
  [/^cp874$/, "windows-874"],
  [/^cp932$/, "shift-jis"],
  [/^cp936$/, "gbk"],
  [/^cp949$/, "euc-kr"],
  [/^cp950$/, "big5"],
  [/^euc(jp|kr)$/, "euc-$1"],
  [/^iso2022-/, "iso-2022-"],
];

/** Decodes by the byte order mark, else by the coding comment, else as UTF-8. */
export function decodeSource(bytes: Uint8Array): Decoded {
  if (bytes.length > FILE_SIZE_LIMIT) return { reason: TOO_LARGE };
  noteGrowth(bytes.length >> 6);
  const encoding = markedEncoding(bytes) ?? declaredEncoding(bytes) ?? "UTF-8";
  const decoder = encoding === "UTF-8" ? STRICT_UTF8 : decoderFor(encoding);
  if (!decoder) {
    // Python knows more encodings than the web does, and they agree on ASCII.
    if (bytes.every((byte) => byte < 0x80)) return textOf(LOOSE_UTF8.decode(bytes));
    return { reason: `its encoding, ${encoding}, is not supported` };
  }
  try {
    return textOf(decoder.decode(bytes));
  } catch {
    return { reason: `it is not ${encoding} text` };
  }
}

function textOf(text: string): Decoded {
  return text.includes("\0") ? { reason: BINARY } : { text };
}

function markedEncoding(bytes: Uint8Array): string | undefined {
  if ((bytes[0] ?? 0) < 0x80) return undefined;
  return BYTE_ORDER_MARKS.find(([, mark]) => mark.every((byte, at) => bytes[at] === byte))?.[0];
}

function declaredEncoding(bytes: Uint8Array): string | undefined {
  // The comment itself is ASCII, which this decoder keeps whatever stands around it.
  return COOKIE.exec(LOOSE_UTF8.decode(bytes.subarray(0, COOKIE_BYTES)))?.[1];
}

function decoderFor(encoding: string): TextDecoder | null {
  const label = WEB_NAMES.reduce(
    (name, [python, web]) => name.replace(python, web),
    encoding.toLowerCase().replaceAll("_", "-"),
  );
  try {
    return new TextDecoder(label, { fatal: true });
  } catch {
    return null;
  }
}
