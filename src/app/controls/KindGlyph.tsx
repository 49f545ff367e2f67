import type { ReactNode } from "react";
import { ATTRIBUTE_KINDS } from "../../core/model/attributeKinds";
import type { AttributeKind } from "../../core/model/classes";
import "./KindGlyph.css";

/** The style sheet draws the glyph, which keeps it out of the text that is read out or copied. */
export function KindGlyph({ kind }: { kind: AttributeKind }): ReactNode {
  const { glyph } = ATTRIBUTE_KINDS[kind];
  return <span className="kind-glyph" data-kind={kind} data-glyph={glyph} aria-hidden />;
}
