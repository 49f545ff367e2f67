import { wrap } from "../cards/text";
import { escapeXml } from "../figure/characters";
import type { Figure } from "../figure/figure";
import { LINE_COLOURS, type LineKind } from "../figure/looks";
import { PALETTE } from "../figure/palette";
import { outlineOf, type OutlineLine, type OutlineNode } from "./outline";

const SMALL_SIZE = 10;
const FAILURE_WIDTH = 300;

const PREAMBLE = [
  "rankdir=BT",
  `node [shape=plain, fontname="Courier", fontsize=12, fontcolor="${PALETTE.text}"]`,
  `edge [fontname="Courier", fontsize=${SMALL_SIZE}, fontcolor="${PALETTE.textQuiet}"]`,
];

const LINE_STYLES: Record<LineKind, string> = {
  base: "arrowhead=empty",
  metaclass: "arrowhead=diamond, style=dashed",
  virtual: "arrowhead=empty, style=dashed",
  has: "dir=both, arrowtail=diamond, arrowhead=vee",
  delegates: "arrowhead=veevee, style=dashed",
  instance: "arrowhead=vee, style=dotted",
  holds: "dir=both, arrowtail=dot, arrowhead=vee",
};

/** Graphviz expands `\N` and its like even in an HTML label. */
function escape(text: string): string {
  return escapeXml(text).replaceAll("\\", "\\\\");
}

/** Graphviz reads a tooltip's backslashes twice. */
function escapeTooltip(text: string): string {
  return escape(text).replaceAll("\\", "\\\\");
}

function small(text: string, colour: string): string {
  return `<font point-size="${SMALL_SIZE}" color="${colour}">${escape(text)}</font>`;
}

function leftAligned(lines: readonly string[]): string[] {
  if (lines.length === 0) return [];
  return [
    `<tr><td align="left">${lines.map((line) => `${line}<br align="left"/>`).join("")}</td></tr>`,
  ];
}

function labelOf({ title, look, tags, members, failure }: OutlineNode): string {
  const caption = tags.length > 0 ? `<br/>${small(tags.join(", "), PALETTE.textQuiet)}` : "";
  const reason = failure ? wrap(failure, FAILURE_WIDTH, SMALL_SIZE) : [];
  const rows = [
    `<tr><td bgcolor="${look.tint ?? look.fill}"><b>${escape(title)}</b>${caption}</td></tr>`,
    ...leftAligned(reason.map((line) => small(line, PALETTE.error))),
    ...leftAligned(members.map(({ text, isMethod }) => escape(text) + (isMethod ? "()" : ""))),
  ];
  const paint = `color="${look.outline}" bgcolor="${look.fill}"${look.dashed ? ' style="dashed"' : ""}`;
  return `<table cellborder="0" cellspacing="0" cellpadding="6" ${paint}>${rows.join("<hr/>")}</table>`;
}

function nodeStatement(node: OutlineNode): string {
  const tooltip = node.doc ? `, tooltip="${escapeTooltip(node.doc)}"` : "";
  return `${node.key} [label=<${labelOf(node)}>${tooltip}]`;
}

function lineStatement({ kind, from, to, label }: OutlineLine): string {
  const text = label ? `, label=" ${escape(label)}"` : "";
  return `${from} -> ${to} [${LINE_STYLES[kind]}, color="${LINE_COLOURS[kind]}"${text}]`;
}

export function dotDiagram(figure: Figure): string {
  const { nodes, lines } = outlineOf(figure);
  const statements = [...PREAMBLE, ...nodes.map(nodeStatement), ...lines.map(lineStatement)];
  return `digraph classes {\n${statements.map((line) => `  ${line};\n`).join("")}}\n`;
}
