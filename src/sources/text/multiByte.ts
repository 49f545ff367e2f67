/** Throws if the bytes are not in that encoding. */
export function decodeMultiByte(bytes: Uint8Array, label: string): string {
  return new TextDecoder(label, { fatal: true }).decode(bytes);
}
