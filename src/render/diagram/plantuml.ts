import { visible } from "../figure/characters";
import type { Figure } from "../figure/figure";
import { PALETTE } from "../figure/palette";
import { outlineOf, type Member, type OutlineNode } from "./outline";
import { umlArrow } from "./umlArrows";

const SYNTAX = new RegExp(
  [
    // ASCII punctuation that the preprocessor, the parser or Creole may read.
    /[!-&*/;<>@[-^`{-~]/,
    // These are markup when doubled, or at either end of the text.
    /([-_.=:'+])(?=\1)|(?<=([-_.=:'+]))\2|^[-.=:'+ ]| $/,
    // The guillemets of a stereotype, and the curly quotes that it takes for straight ones.
    /[«»“”]/,
    // It turns an en dash into a hyphen, and has its own meanings for private-use characters.
    /[–\ue000-\uf8ff]/,
  ]
    .map(({ source }) => source)
    .join("|"),
  "g",
);

/** PlantUML's own line breaks and the like, which it obeys even as character codes. */
const RESERVED = /[\ue100-\ue1ff]/g;

const PREAMBLE = [
  "hide empty members",
  "hide circle",
  "skinparam classAttributeIconSize 0",
  "skinparam classBorderThickness 1.2",
  "skinparam shadowing false",
  `skinparam ArrowColor ${PALETTE.edge}`,
];

/** PlantUML's character codes, such as `<U+003C>`. */
function escape(text: string): string {
  return visible(text)
    .replace(RESERVED, "\ufffd")
    .replace(SYNTAX, (character) => {
      const code = character.charCodeAt(0).toString(16).toUpperCase();
      return `<U+${code.padStart(4, "0")}>`;
    });
}

/** A name that ends in `<…>` would be read as a generic, so a space follows a last code. */
function quotedName(title: string): string {
  return `"${escape(title).replace(/>$/, "> ")}"`;
}

/** Without the modifier, any value with a bracket in it would count as a method. */
function memberLine({ text, isMethod }: Member): string {
  return isMethod ? `  {method} ${escape(text)}()` : `  {field} ${escape(text)}`;
}

function nodeLines({ key, title, look, tags, members, failure }: OutlineNode): string[] {
  const stereotype = tags.length > 0 ? ` <<${tags.join(", ")}>>` : "";
  const line = `##${look.dashed ? "[dashed]" : ""}${look.outline.slice(1)}`;
  return [
    `class ${quotedName(title)} as ${key}${stereotype} ${look.tint ?? look.fill} ${line} {`,
    ...members.map(memberLine),
    "}",
    ...(failure ? [`note bottom of ${key} : ${escape(failure)}`] : []),
  ];
}

export function plantUmlDiagram(figure: Figure): string {
  const { nodes, lines } = outlineOf(figure);
  const arrows = lines.map((line) => umlArrow(line, escape));
  const cards = nodes.length > 0 ? nodes.flatMap(nodeLines) : ['note "No classes found." as none'];
  return ["@startuml", ...PREAMBLE, ...cards, ...arrows, "@enduml\n"].join("\n");
}
