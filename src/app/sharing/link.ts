import { withCommas } from "../../core/model/counts";
import { LimitError, LINK_LENGTH_LIMIT, LINK_UNPACKED_LIMIT } from "../../core/model/limits";
import { check, fields } from "../../core/model/untrusted";
import { readWork } from "../workspace/work/read";
import type { Work } from "../workspace/work/work";

const VERSION = 1;
const CODE = "code";
const EMBED = "embed";

export interface Link {
  /** The format version, a dot, and the work as JSON, compressed, in URL-safe base 64. */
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

function tooLarge(): LimitError {
  const limit = withCommas(LINK_LENGTH_LIMIT);
  return new LimitError(`A link holds at most ${limit} characters of compressed code.`);
}

/** Stops at the limit, as a few bytes can unpack to gigabytes. */
async function readUpTo(stream: ReadableStream<BufferSource>, limit: number): Promise<Blob> {
  const chunks: BufferSource[] = [];
  let size = 0;
  await stream.pipeTo(
    new WritableStream({
      write(chunk) {
        size += chunk.byteLength;
        if (size > limit) throw tooLarge();
        chunks.push(chunk);
      },
    }),
  );
  return new Blob(chunks);
}

/** Modules of the search path are left out. Throws a `LimitError` if the work is too large. */
export async function encodeWork({ files, python, activePath, view }: Work): Promise<string> {
  const json = new Blob([JSON.stringify({ files, python, activePath, view })]);
  if (json.size > LINK_UNPACKED_LIMIT) throw tooLarge();
  // Unlike raw deflate, this form ends in a checksum, which shows up a damaged link.
  const stream = json.stream().pipeThrough(new CompressionStream("deflate"));
  const packed = await readUpTo(stream, (LINK_LENGTH_LIMIT * 3) / 4);
  const bytes = new Uint8Array(await packed.arrayBuffer());
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
  return `${VERSION}.${base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "")}`;
}

async function unpack(data: string): Promise<Work> {
  const binary = atob(data.replaceAll("-", "+").replaceAll("_", "/"));
  const packed = new Blob([Uint8Array.from(binary, (character) => character.charCodeAt(0))]);
  const stream = packed.stream().pipeThrough(new DecompressionStream("deflate"));
  const json = await readUpTo(stream, LINK_UNPACKED_LIMIT);
  const work = readWork(fields(JSON.parse(await json.text())));
  check(work.files.length > 0, "it holds no file");
  return work;
}

export async function decodeWork(code: string): Promise<{ work: Work } | { fault: string }> {
  // Mail and chat programs take a sentence's full stop or bracket for a part of the link.
  const [, version, data = ""] = /^(\d+)\.([\w-]*)/.exec(code) ?? [];
  if (Number(version) > VERSION) {
    return { fault: "It was made by a newer release of mroscope. Reload this page, or update." };
  }
  try {
    if (data.length > LINK_LENGTH_LIMIT) throw tooLarge();
    return { work: await unpack(data) };
  } catch (error) {
    if (error instanceof LimitError) return { fault: `It is too large. ${error.message}` };
    return { fault: "It is damaged or cut short, which mail and chat programs do to long links." };
  }
}
