import type { ClassSource } from "../../model/classes";
import type { Fix, TextEdit } from "../../model/diagnostics";
import type { ParsedFile, Range } from "../../syntax/tree";

/** A file as it was analysed. Whoever reads many of its headers brings its lines' offsets too. */
export type FileText = string | Pick<ParsedFile, "text" | "lineStarts">;

/** The text of a class statement from its name on, and where its bases stand in that text. */
export interface ClassHeader {
  source: ClassSource;
  text: string;
  /** One for each written base, with any star or parentheses that belong to it. */
  bases: HeaderArgument[];
  argumentCount: number;
}

interface HeaderArgument extends Range {
  /** The offset of the comma after it. */
  comma: number | null;
}

const TOKEN =
  /#.*|"""(?:\\[^]|[^\\])*?"""|'''(?:\\[^]|[^\\])*?'''|"(?:\\[^]|[^"\\\n])*"|'(?:\\[^]|[^'\\\n])*'|[^\s\\]/g;
const KEYWORD = /^(?:\*\*|\p{ID_Continue}+\s*=(?!=))/u;

function splitArguments(text: string): HeaderArgument[] | null {
  const found: HeaderArgument[] = [];
  let depth = 0;
  let opened = false;
  for (const { 0: token, index } of text.matchAll(TOKEN)) {
    if (token.startsWith("#")) continue;
    if (/^[)\]}]/.test(token)) depth--;
    const last = found.at(-1);
    if (depth === 0 && opened) return found;
    if (depth === 0 && token === ":") return null;
    if (opened) {
      const end = index + token.length;
      if (last && depth === 1 && token === ",") last.comma = index;
      else if (last?.comma === null) last.end = end;
      else found.push({ start: index, end, comma: null });
    }
    opened ||= depth === 0 && token === "(";
    if (/^[([{]/.test(token)) depth++;
  }
  return null;
}

const LINE_END = /\r\n|\r|\n/;

function linesBetween(file: FileText, first: number, last: number): string[] {
  if (typeof file === "string") return file.split(LINE_END).slice(first - 1, last);
  const { text, lineStarts } = file;
  return text.slice(lineStarts[first - 1], lineStarts[last]).split(LINE_END, last - first + 1);
}

function textAfterName({ span, nameSpan }: ClassSource, file: FileText): string {
  const lines = linesBetween(file, nameSpan.endLine, span.endLine);
  return lines.join("\n").slice(nameSpan.endColumn - 1);
}

/** Null unless the header's leading arguments are exactly the written bases. */
export function readHeader(source: ClassSource, file: FileText): ClassHeader | null {
  const { span, nameSpan, writtenBases } = source;
  // A class that a call makes has no statement of its own.
  if (span.line === nameSpan.line && span.column === nameSpan.column) return null;
  const text = textAfterName(source, file);
  const all = splitArguments(text);
  if (!all) return null;
  const isBase = ({ start, end }: Range): boolean => !KEYWORD.test(text.slice(start, end));
  const bases = all.slice(0, writtenBases.length);
  const matches = bases.every(isBase) && all.filter(isBase).length === writtenBases.length;
  return matches ? { source, text, bases, argumentCount: all.length } : null;
}

function editOf(
  { source, text }: Pick<ClassHeader, "source" | "text">,
  range: Range,
  replacement: string,
): TextEdit {
  const point = (offset: number): [line: number, column: number] => {
    const lines = text.slice(0, offset).split("\n");
    const margin = lines.length === 1 ? source.nameSpan.endColumn : 1;
    return [source.nameSpan.endLine + lines.length - 1, margin + (lines.at(-1)?.length ?? 0)];
  };
  const [[line, column], [endLine, endColumn]] = [point(range.start), point(range.end)];
  return { file: source.file, line, column, endLine, endColumn, text: replacement };
}

/** What follows an argument that has its line to itself: a comment, or nothing. */
function remarkOf({ text }: ClassHeader, { start, end, comma }: HeaderArgument): Range | null {
  const from = comma === null ? end : comma + 1;
  const rest = /^[ \t]*(?:#.*)?(?=\n)/.exec(text.slice(from));
  const alone = /\n[ \t]*$/.test(text.slice(0, start)) && !text.slice(end, from).includes("\n");
  return rest && alone ? { start: from, end: from + rest[0].length } : null;
}

/** Where each base has a line of its own, its comment moves with it. */
export function reorderEdits(header: ClassHeader, order: readonly number[]): Fix["edits"] {
  const remarks = header.bases.flatMap((base) => remarkOf(header, base) ?? []);
  const columns = remarks.length === order.length ? [header.bases, remarks] : [header.bases];
  return order.flatMap((from, to) =>
    columns.flatMap((ranges) => {
      const [place, moved] = [ranges[to], ranges[from]];
      if (!place || !moved || from === to) return [];
      return [editOf(header, place, header.text.slice(moved.start, moved.end))];
    }),
  );
}

/** Removes the bases at some positions, and keeps every comment. */
export function dropEdits(header: ClassHeader, dropped: readonly number[]): Fix["edits"] {
  const { text, bases, argumentCount } = header;
  const isOpenedPlainly = /\(\s*$/.test(text.slice(0, bases[0]?.start));
  const closing = /^[\s,]*\)/.exec(text.slice(bases.at(-1)?.end));
  if (dropped.length === argumentCount && isOpenedPlainly && closing) {
    const start = text.lastIndexOf("(", (bases[0]?.start ?? 0) - 1);
    const end = (bases.at(-1)?.end ?? 0) + closing[0].length;
    if (!text.slice(start, end).includes("#")) return [editOf(header, { start, end }, "")];
  }
  const lastKept = bases.findLastIndex((_, index) => !dropped.includes(index));
  const endsBare = argumentCount === bases.length && bases.at(-1)?.comma === null;
  const ranges = bases.flatMap((base, index): Range[] => {
    if (!dropped.includes(index)) return [];
    const remark = remarkOf(header, base);
    if (remark && !text.slice(remark.start, remark.end).includes("#")) {
      return [{ start: text.lastIndexOf("\n", base.start), end: remark.end }];
    }
    const [before, end] = [bases[index - 1], base.comma];
    const follows = before && !text.slice(before.end, base.start).includes("#");
    if (follows && endsBare && index > lastKept) return [{ start: before.end, end: base.end }];
    if (end === null) return [base];
    const spaces = /^[ \t]*/.exec(text.slice(end + 1))?.[0].length ?? 0;
    const comma = { start: end, end: end + 1 + spaces };
    return [base, comma];
  });
  const disjoint: Range[] = [];
  for (const { start, end } of ranges.toSorted((a, b) => a.start - b.start)) {
    const last = disjoint.at(-1);
    if (last && start <= last.end) last.end = Math.max(last.end, end);
    else disjoint.push({ start, end });
  }
  return disjoint.map((range) => editOf(header, range, ""));
}

/** Writes a new first base, on a line of its own if the first argument has one. */
export function prependEdits(source: ClassSource, file: FileText, base: string): Fix["edits"] {
  const text = textAfterName(source, file);
  const insert = (at: number, added: string): Fix["edits"] => [
    editOf({ source, text }, { start: at, end: at }, added),
  ];
  let depth = 0;
  let inside: number | null = null;
  for (const { 0: token, index } of text.matchAll(TOKEN)) {
    if (token.startsWith("#")) continue;
    if (inside !== null) {
      if (token === ")") return insert(inside, base);
      return insert(index, `${base},${/\n[ \t]*$/.exec(text.slice(inside, index))?.[0] ?? " "}`);
    }
    if (depth === 0 && token === ":") return insert(index, `(${base})`);
    if (depth === 0 && token === "(") inside = index + 1;
    if (/^[([{]/.test(token)) depth++;
    if (/^[)\]}]/.test(token)) depth--;
  }
  return [];
}
