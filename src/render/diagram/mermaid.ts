import { visible } from "../figure/characters";
import type { Figure } from "../figure/figure";
import { PALETTE } from "../figure/palette";
import { outlineOf, type Member, type OutlineNode } from "./outline";
import { umlArrow } from "./umlArrows";

const SYNTAX = new RegExp(
  [
    // ASCII punctuation, except for the few marks that mean nothing to Mermaid or to Markdown.
    /[!-&(-+/:-<>@[-^`{-~-]/,
    /(?<![A-Za-z\d])_|_(?![A-Za-z\d])/,
    // At either end a space would be dropped, and "1. " would start a list.
    /^ | $|(?<=^\d+)\./,
    // Mermaid makes its own placeholders for entity codes out of these.
    /[°¶]/,
    // "direction TB" is a statement wherever it stands in a line.
    /(?<=direction)\s/,
  ]
    .map(({ source }) => source)
    .join("|"),
  "g",
);

/** Mermaid's entity codes, such as `#60;`. */
export function escapeMermaid(text: string): string {
  return visible(text).replace(SYNTAX, (character) => `#${character.charCodeAt(0)};`);
}

function memberLine({ text, isMethod }: Member): string {
  // The colon of an annotation is safe here, and easier to read than its code.
  return escapeMermaid(text).replaceAll("#58; ", ": ") + (isMethod ? "()" : "");
}

/** Every class is styled, as Mermaid's own colours include a red that would look like a failure. */
function styleLine({ key, look }: OutlineNode): string {
  const colours = `fill:${look.tint ?? look.fill},stroke:${look.outline},color:${PALETTE.text}`;
  return `style ${key} ${colours}${look.dashed ? ",stroke-dasharray:6 4" : ""}`;
}

function nodeLines({ key, title, tags, members, failure }: OutlineNode): string[] {
  const head = `class ${key}["${escapeMermaid(title)}"]`;
  const body = [...(tags.length > 0 ? [`<<${tags.join(", ")}>>`] : []), ...members.map(memberLine)];
  return [
    ...(body.length > 0 ? [`${head} {`, ...body.map((line) => `  ${line}`), "}"] : [head]),
    ...(failure ? [`note for ${key} "${escapeMermaid(failure)}"`] : []),
  ];
}

export function mermaidDiagram(figure: Figure): string {
  const { nodes, lines } = outlineOf(figure);
  const statements = [
    ...(nodes.length > 0 ? nodes.flatMap(nodeLines) : ['note "No classes found."']),
    ...lines.map((line) => umlArrow(line, escapeMermaid)),
    ...nodes.map(styleLine),
  ];
  return `classDiagram\n${statements.map((line) => `  ${line}\n`).join("")}`;
}
