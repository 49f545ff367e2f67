import { escapeMermaid } from "../diagram/mermaid";
import { lineTags, notedDoubts, type FlowLine } from "./lines";
import type { FlowOutline } from "./outline";

/** Parentheses are safe in a sequence diagram, and easier to read than their codes. */
function escape(text: string): string {
  return escapeMermaid(text).replaceAll("#40;", "(").replaceAll("#41;", ")");
}

function key(lane: number | null): string {
  return `c${(lane ?? 0) + 1}`;
}

function statementFor(line: FlowLine, noted: readonly number[]): string {
  const { node, from } = line;
  const tags = lineTags(line, noted).map(({ text }) => text);
  const words = escape(node.lead + node.name + (tags.length > 0 ? ` (${tags.join(", ")})` : ""));
  if (node.kind === "choice" && !line.isFolded) return `alt ${words}`;
  if (node.kind !== "step" || node.lane === null || from === null)
    return `Note over ${key(node.lane ?? from)}: ${words}`;
  return `${key(from)}${node.doubts.length > 0 ? "-->>" : "->>"}${key(node.lane)}: ${words}`;
}

/** A Mermaid sequence diagram, with a participant for each lane. */
export function flowSequence({ lanes, reasons }: FlowOutline, lines: readonly FlowLine[]): string {
  const noted = notedDoubts(lines);
  const statements = lanes.map(({ label }, lane) => `participant ${key(lane)} as ${escape(label)}`);
  /** What ends each line that is still open, by its depth. */
  const endings: string[] = [];
  for (const line of lines) {
    const { node, ancestors, isFolded } = line;
    statements.push(...endings.splice(ancestors.length).toReversed());
    const parent = ancestors.at(-1);
    if (parent?.kind === "choice" && parent.children[0] !== node) statements.push("else");
    statements.push(statementFor(line, noted));
    if (isFolded || node.children.length === 0) continue;
    if (node.kind === "choice") endings.push("end");
    else {
      statements.push(`activate ${key(node.lane)}`);
      endings.push(`deactivate ${key(node.lane)}`);
    }
  }
  const notes = noted.map(
    (doubt, index) =>
      `Note over c1,${key(lanes.length - 1)}: ${escape(`Doubt ${index + 1}: ${reasons[doubt]}`)}`,
  );
  const body = [...statements, ...endings.toReversed(), ...notes];
  return `sequenceDiagram\n${body.map((statement) => `  ${statement}\n`).join("")}`;
}
