import { check } from "../../core/model/untrusted";
import { readWork } from "../workspace/work/read";
import type { Work } from "../workspace/work/work";
import { pack, unpack } from "./packing";

const VERSION = 1;
const CODE = "code";
const EMBED = "embed";

export interface Link {
  /** The work, packed. */
  code: string;
  isEmbedded: boolean;
}

export function linkIn(fragment: string): Link | null {
  const parts = new URLSearchParams(fragment.replace(/^#/, ""));
  const code = parts.get(CODE);
  return code === null ? null : { code, isEmbedded: parts.has(EMBED) };
}

export function linkUrl(address: string, { code, isEmbedded }: Link): string {
  return `${address}#${isEmbedded ? `${EMBED}&` : ""}${CODE}=${code}`;
}

/** Modules of the search path are left out. Throws a `LimitError` if the work is too large. */
export function encodeWork({ files, python, activePath, view }: Work): Promise<string> {
  return pack(VERSION, { files, python, activePath, view });
}

export function decodeWork(code: string): Promise<{ work: Work } | { fault: string }> {
  return unpack(code, VERSION, (record) => {
    const work = readWork(record);
    check(work.files.length > 0, "it holds no file");
    return { work };
  });
}
