import { withCommas } from "../../core/model/counts";
import { LimitError, LINK_LENGTH_LIMIT, LINK_UNPACKED_LIMIT } from "../../core/model/limits";
import { fields, type Fields } from "../../core/model/untrusted";

/** Mail and chat programs begin to cut links at about this length. */
export const LONG_LINK = 8_000;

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

/**
 * The format's version, a dot, and the record as JSON, compressed, in URL-safe base 64.
 * Throws a `LimitError` if the record is too large.
 */
export async function pack(version: number, record: object): Promise<string> {
  const json = new Blob([JSON.stringify(record)]);
  if (json.size > LINK_UNPACKED_LIMIT) throw tooLarge();
  // Unlike raw deflate, this form ends in a checksum, which shows up a damaged link.
  const stream = json.stream().pipeThrough(new CompressionStream("deflate"));
  const packed = await readUpTo(stream, (LINK_LENGTH_LIMIT * 3) / 4);
  const bytes = new Uint8Array(await packed.arrayBuffer());
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
  return `${version}.${base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "")}`;
}

async function inflate(data: string): Promise<Fields> {
  const binary = atob(data.replaceAll("-", "+").replaceAll("_", "/"));
  const packed = new Blob([Uint8Array.from(binary, (character) => character.charCodeAt(0))]);
  const stream = packed.stream().pipeThrough(new DecompressionStream("deflate"));
  const json = await readUpTo(stream, LINK_UNPACKED_LIMIT);
  return fields(JSON.parse(await json.text()));
}

/** `read` throws if the record makes no sense. A fault is a sentence about the link. */
export async function unpack<Content>(
  code: string,
  newest: number,
  read: (record: Fields) => Content,
): Promise<Content | { fault: string }> {
  // Mail and chat programs take a sentence's full stop or bracket for a part of the link.
  const [, version, data = ""] = /^(\d+)\.([\w-]*)/.exec(code) ?? [];
  if (Number(version) > newest) {
    return { fault: "It was made by a newer release of mroscope. Reload this page, or update." };
  }
  try {
    if (data.length > LINK_LENGTH_LIMIT) throw tooLarge();
    return read(await inflate(data));
  } catch (error) {
    if (error instanceof LimitError) return { fault: `It is too large. ${error.message}` };
    return { fault: "It is damaged or cut short, which mail and chat programs do to long links." };
  }
}
