import { Gunzip } from "fflate";
import type { RawFile } from "../../core/model/files";
import { inMegabytes, LimitError, TAR_SIZE_LIMIT } from "../../core/model/limits";
import { checksumOf } from "./checksums";
import type { Archive, Entry } from "./entries";

const BLOCK = 512;
/** Small, as one piece may grow a thousandfold before the limit is checked. */
const PIECE = 16_384;
const TRAILER = 8;
const FIELDS = {
  name: [0, 100],
  size: [124, 136],
  type: [156, 157],
  magic: [257, 263],
  prefix: [345, 500],
} as const;

function textIn(bytes: Uint8Array): string {
  const end = bytes.indexOf(0);
  return new TextDecoder().decode(end < 0 ? bytes : bytes.subarray(0, end));
}

function inflate({ path, bytes }: RawFile): Uint8Array {
  const pieces: Uint8Array[] = [];
  let [size, members] = [0, 1];
  const stream = new Gunzip((piece) => {
    pieces.push(piece);
    if ((size += piece.length) > TAR_SIZE_LIMIT)
      throw new LimitError(
        `${path} unpacks to more than ${inMegabytes(TAR_SIZE_LIMIT)}, which is the limit.`,
      );
  });
  stream.onmember = () => (members += 1);
  for (let at = 0; at < bytes.length; at += PIECE)
    stream.push(bytes.subarray(at, at + PIECE), at + PIECE >= bytes.length);
  const whole = new Uint8Array(size);
  let filled = 0;
  for (const piece of pieces) {
    whole.set(piece, filled);
    filled += piece.length;
  }
  const listed = new DataView(bytes.buffer, bytes.byteOffset).getInt32(
    bytes.length - TRAILER,
    true,
  );
  if (members === 1 && checksumOf(whole) !== listed) throw new Error("The checksum differs.");
  return whole;
}

/** Plain files alone, so a link leads nowhere. A long name has a prefix, or a pax or GNU header before it. */
function filesIn(tar: Uint8Array): Map<Entry, Uint8Array> {
  const files = new Map<Entry, Uint8Array>();
  let longName: string | undefined;
  for (let at = 0; at + BLOCK <= tar.length && tar[at] !== 0;) {
    const header = tar.subarray(at, at + BLOCK);
    const field = (name: keyof typeof FIELDS): string => textIn(header.subarray(...FIELDS[name]));
    const size = /^ *[0-7]+ *$/.test(field("size")) ? parseInt(field("size"), 8) : Infinity;
    if (at + BLOCK + size > tar.length) throw new Error("An entry goes past the end.");
    const content = tar.subarray(at + BLOCK, at + BLOCK + size);
    const type = field("type");
    if (type === "" || type === "0") {
      const prefix = field("magic") === "ustar" ? field("prefix") : "";
      files.set({ name: longName ?? `${prefix}/${field("name")}`, size }, content);
    }
    if (type === "x") longName = /^\d+ path=(.*)$/m.exec(textIn(content))?.[1];
    else longName = type === "L" ? textIn(content) : undefined;
    at += BLOCK * (1 + Math.ceil(size / BLOCK));
  }
  return files;
}

/** Gives why it cannot be read, if it is no `.tar.gz`. Throws if it is past the limit. */
export function openTar(file: RawFile): Archive | string {
  try {
    const files = filesIn(inflate(file));
    return {
      entries: [...files.keys()],
      extract: () => (entry) => files.get(entry) ?? "it is damaged",
    };
  } catch (error) {
    if (error instanceof LimitError) throw error;
    return "it is damaged, or not a .tar.gz archive";
  }
}
