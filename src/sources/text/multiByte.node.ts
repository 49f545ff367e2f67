import iconv from "iconv-lite";
import { decodeMultiByte as decodeNatively } from "./multiByte";

/** Node's own decoder lacks the syllables that Windows added to Korean, and garbles them. */
export function decodeMultiByte(bytes: Uint8Array, label: string): string {
  if (label !== "euc-kr") return decodeNatively(bytes, label);
  const text = iconv.decode(Buffer.from(bytes), "cp949");
  if (text.includes("\ufffd")) throw new TypeError("The bytes are not Korean text.");
  return text;
}
