import { ZipPassThrough } from "fflate";

const DIRECTORY_RECORD = 0x02014b50;
const FIRST_BYTE = DIRECTORY_RECORD & 0xff;
const CHECKSUM_OFFSET = 16;

/**
 * The CRC-32s that an archive lists, which fflate neither checks nor gives out. Its records are
 * found by their mark, which works for ZIP64 too. A false mark only adds a number that fits nothing.
 */
export function listedChecksums(archive: Uint8Array): Set<number> {
  const view = new DataView(archive.buffer, archive.byteOffset, archive.length);
  const checksums = new Set<number>();
  const last = archive.length - CHECKSUM_OFFSET - Int32Array.BYTES_PER_ELEMENT;
  let at = archive.indexOf(FIRST_BYTE);
  while (at >= 0 && at <= last) {
    if (view.getUint32(at, true) === DIRECTORY_RECORD) {
      checksums.add(view.getInt32(at + CHECKSUM_OFFSET, true));
    }
    at = archive.indexOf(FIRST_BYTE, at + 1);
  }
  return checksums;
}

export function checksumOf(bytes: Uint8Array): number {
  const entry = new ZipPassThrough("");
  entry.ondata = () => {};
  entry.push(bytes, true);
  return entry.crc | 0;
}
