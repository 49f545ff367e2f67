import type { Diagnostic } from "../model/diagnostics";
import { linesOf, type Sources } from "./sourceLines";

const IGNORE = /#\s*mroscope:\s*ignore\b\s*(?:\[([^\]]*)\]|(?=#|$))/g;

/** `# mroscope: ignore[a, b]` silences those codes on its line. With no list, it silences all. */
export function isIgnored(sources: Sources, { file, line, code }: Diagnostic): boolean {
  return [...linesOf(sources, file, line).matchAll(IGNORE)].some(
    ([, codes]) => codes === undefined || codes.split(/[\s,]+/).includes(code),
  );
}
