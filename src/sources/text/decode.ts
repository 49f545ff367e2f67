import { TOO_LARGE, type ReadFailure } from "../../core/model/files";
import { FILE_SIZE_LIMIT } from "../../core/model/limits";
import { noteGrowth } from "../../core/model/memory";
import { decoderFor } from "./encodings";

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

/** Decodes by the byte order mark, else by the coding comment, else as UTF-8. */
export function decodeSource(bytes: Uint8Array): Decoded {
  if (bytes.length > FILE_SIZE_LIMIT) return { reason: TOO_LARGE };
  noteGrowth(bytes.length >> 6);
  const encoding = markedEncoding(bytes) ?? declaredEncoding(bytes) ?? "UTF-8";
  const decode = encoding === "UTF-8" ? decodeUtf8 : decoderFor(encoding);
  if (!decode) {
    // Python knows more encodings than these, and they agree on ASCII.
    if (bytes.every((byte) => byte < 0x80)) return textOf(LOOSE_UTF8.decode(bytes));
    return { reason: `its encoding, ${encoding}, is not supported` };
  }
  try {
    return textOf(decode(bytes));
  } catch {
    return { reason: `it is not ${encoding} text` };
  }
}

function decodeUtf8(bytes: Uint8Array): string {
  return STRICT_UTF8.decode(bytes);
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
