import type { JsonDiff } from "../diff/format";
import type { JsonReport } from "./format";

const CHUNK_LENGTH = 1 << 16;

export function printJson(report: Partial<JsonReport>): string {
  return [...jsonChunks(report)].join("");
}

/** The indented JSON in pieces, as the whole of a large report may not fit in one string. */
export function* jsonChunks(report: Partial<JsonReport> | JsonDiff): Generator<string> {
  const fields = Object.entries(report).filter(([, value]) => value !== undefined);
  let chunk = "{";
  for (const [position, [key, value]] of fields.entries()) {
    chunk += `${position > 0 ? "," : ""}\n  ${JSON.stringify(key)}: `;
    if (!Array.isArray(value) || value.length === 0) {
      chunk += JSON.stringify(value);
      continue;
    }
    for (const [index, item] of value.entries()) {
      const lines = `\n${JSON.stringify(item, null, 2)}`;
      chunk += (index > 0 ? "," : "[") + lines.replaceAll("\n", "\n    ");
      if (chunk.length < CHUNK_LENGTH) continue;
      yield chunk;
      chunk = "";
    }
    chunk += "\n  ]";
  }
  yield `${chunk}\n}\n`;
}
