import type { Attribute, AttributeKind } from "./classes";

/** How each kind is shown, the same on cards, in panels and in exports. */
export const ATTRIBUTE_KINDS: Record<AttributeKind, { glyph: string; label: string }> = {
  method: { glyph: "f", label: "method" },
  classmethod: { glyph: "cf", label: "class method" },
  staticmethod: { glyph: "sf", label: "static method" },
  property: { glyph: "p", label: "property" },
  descriptor: { glyph: "d", label: "descriptor" },
  variable: { glyph: "=", label: "class variable" },
  annotation: { glyph: ":", label: "annotation" },
  slot: { glyph: "[]", label: "slot" },
  field: { glyph: "#", label: "field" },
  class: { glyph: "C", label: "nested class" },
  instance: { glyph: "i", label: "instance attribute" },
};

/** To a reader, a name that merely holds a class is a variable. Its JSON keeps the recorded kind. */
export function shownKind({ kind, holdsClass, isField }: Attribute): AttributeKind {
  if (isField) return "field";
  return holdsClass && kind === "class" ? "variable" : kind;
}
