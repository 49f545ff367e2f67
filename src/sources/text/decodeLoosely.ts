import { TOO_LARGE, type ReadFailure, type RepairNote } from "../../core/model/files";
import { FILE_SIZE_LIMIT } from "../../core/model/limits";
import { done, guessed } from "../repair/step";
import { BINARY, decodeSource } from "./decode";
import { decoderFor } from "./encodings";

export type LooselyDecoded = { text: string; note?: RepairNote } | { reason: ReadFailure };

const UNUSED_BY_WINDOWS = [0x81, 0x8d, 0x8f, 0x90, 0x9d];
const SAMPLE_BYTES = 4096;
const MOST_CONTROL_SHARE = 0.02;
// oxlint-disable-next-line no-control-regex
const CONTROL = /[\0-\x08\x0e-\x19\x1c-\x1f]/g;
const BINARY_FORMAT = /^(?:%PDF-|.PNG|GIF8[79]a|PK\p{Cc}{2})/u;

/** Decodes as Python would, and failing that, as the program that saved the file meant it. */
export function decodeLoosely(bytes: Uint8Array): LooselyDecoded {
  if (bytes.length > FILE_SIZE_LIMIT) return { reason: TOO_LARGE };
  const decoded = decodeWide(bytes) ?? decodeNarrow(bytes);
  const sample = decoded.text.slice(0, SAMPLE_BYTES);
  const isBinary =
    decoded.text.includes("\0") ||
    BINARY_FORMAT.test(sample) ||
    (sample.match(CONTROL)?.length ?? 0) > sample.length * MOST_CONTROL_SHARE;
  return isBinary ? { reason: BINARY } : decoded;
}

function decodeNarrow(bytes: Uint8Array): { text: string; note?: RepairNote } {
  const strict = decodeSource(bytes);
  if ("text" in strict) return strict;
  try {
    const text = new TextDecoder("utf-8", { fatal: true }).decode(bytes);
    return { text, note: guessed("Read the file as UTF-8, and not in the encoding it names") };
  } catch {
    const text = decodeWestern(bytes);
    return { text, note: guessed("Read the file as Windows-1252, as it is not UTF-8") };
  }
}

/** Five bytes have no character in Windows-1252, and Latin-1 takes any. */
function decodeWestern(bytes: Uint8Array): string {
  const isFull = !bytes.some((byte) => UNUSED_BY_WINDOWS.includes(byte));
  return decoderFor(isFull ? "cp1252" : "latin-1")?.(bytes) ?? "";
}

/** UTF-16 and UTF-32, known by their mark or by the zeros that pad each ASCII character. */
function decodeWide(bytes: Uint8Array): { text: string; note: RepairNote } | null {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  for (const width of [4, 2]) {
    for (const isLittle of [true, false]) {
      const unitsOf = (length: number): number[] =>
        Array.from({ length: Math.floor(length / width) }, (_, at) =>
          width === 4 ? view.getUint32(at * 4, isLittle) : view.getUint16(at * 2, isLittle),
        );
      const sample = unitsOf(Math.min(bytes.length, SAMPLE_BYTES));
      const ascii = sample.filter((unit) => unit > 0 && unit < 0x80);
      if (sample[0] !== 0xfeff && ascii.length * 2 <= sample.length) continue;
      const text =
        width === 2
          ? new TextDecoder(isLittle ? "utf-16le" : "utf-16be").decode(bytes)
          : unitsOf(bytes.length)
              .map((unit) => (unit > 0x10ffff ? "\0" : String.fromCodePoint(unit)))
              .join("");
      return { text: text.replace(/^\ufeff/, ""), note: done(`Read the file as UTF-${width * 8}`) };
    }
  }
  return null;
}
