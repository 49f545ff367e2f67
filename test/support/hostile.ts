/** Text that is syntax in some export format, or that no format can hold. */
export const HOSTILE_TEXTS = [
  `"quoted" 'twice'`,
  "<b>bold</b>",
  "<img src=x onerror=alert(1)>",
  "</text><script>alert(1)</script>",
  "]]> <!-- &amp; &#60; #60;",
  "} { ] [ | ) (",
  "back\\slash \\n \\N \\G \\l \\",
  "two\nlines\r\n\ttab",
  "\0 \x07 \x1b[31m \x7f \x85 \u2028 \u202e \uffff",
  "lone \ud800 and \udfff",
  "%% comment %%{init: {}}%%",
  "x\n@enduml\n!include other.puml",
  "!include other.puml",
  "%date() $name /' c '/",
  "**b** __u__ //i// --s-- ~T~ `c`",
  "$$x$$ [[link]] <U+0041> <&star>",
  "<<stereotype>> {static} a::b",
  "direction LR",
  "style a:#fff;",
  "- item",
  "1. item",
  "== rule ==",
  "+public*",
  "a --> b : c",
  "Größe 数据 Ω 🐍 “q” «g»",
  "fa:fa-user",
  "\ufb02°°60¶ß",
];

/** Words of Mermaid, PlantUML and DOT that are valid names in Python. */
export const KEYWORDS = [
  "classDiagram",
  "note",
  "style",
  "end",
  "namespace",
  "click",
  "o",
  "node",
  "graph",
  "package",
];

/** A Python string literal, in ASCII unless the character is printable. */
export function pythonString(text: string): string {
  const escaped = text.replace(
    /[\p{Cc}\p{Cs}\p{Zl}\p{Cf}\uffff"\\]/gu,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
  return `"${escaped}"`;
}

/** `Child` has a base with `text` as its name, as an attribute's name, and as its docstring. */
export function hostileSource(text: string): string {
  const literal = pythonString(text);
  return [
    `Made = type(${literal}, (), {${literal}: 1})`,
    "class Child(Made):",
    `    ${literal}`,
    `    value = ${literal}`,
    "    def method(self):",
    `        ${literal}`,
  ].join("\n");
}
