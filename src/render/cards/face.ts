import { ATTRIBUTE_KINDS } from "../../core/model/attributeKinds";
import type { AttributeKind, ClassId, ClassInfo } from "../../core/model/classes";
import { describeDoubt } from "../../core/model/doubts";
import { ownAttribute } from "../../core/queries/lookup/owners";
import { oneLine } from "../figure/characters";
import type { DrawnOrder } from "../figure/drawnOrders";
import type { OrderKind } from "../layout/marks";
import { revealRow, type Card, type CardStatus } from "./classCard";
import type { Sections } from "./metrics";
import type { ObjectCard } from "./objectCard";

export interface FaceRow {
  /** The attribute's runtime name. */
  name: string;
  /** It is shown as a glyph. An object's values have none. */
  kind?: AttributeKind;
  label: string;
  /** Follows the label, in a lighter style. */
  detail: string;
  hint: string;
  isChosen: boolean;
}

/** All that a card says, and where. The page and the SVG export only paint it. */
export interface CardFace {
  origin: ClassInfo["origin"] | "object";
  status: CardStatus;
  isAbstract: boolean;
  isCompact: boolean;
  isSelected: boolean;
  /** The orders whose search for the chosen attribute stops here. */
  stops: OrderKind[];
  sections: Sections;
  /** `detail` follows the last line, in a lighter style. */
  title: { lines: string[]; detail: string; hint: string };
  note: string[];
  rows: FaceRow[];
  /** The control that folds and unfolds the rows. */
  fold: { place: "header" | "footer"; label: string; isFolded: boolean } | null;
  /** Words in the place of a last row. */
  remark: { text: string; hint?: string } | null;
  /** The name in full, and more, for a picture that has no panes beside it. */
  about: string[];
}

/** What is selected in the graph. */
export interface CardSelection {
  selectedId: ClassId | undefined;
  /** See `lineageOf`. */
  lineage: ReadonlySet<ClassId> | null;
  attribute: string | null;
  orders: readonly DrawnOrder[];
}

const STATUS_HINTS: Record<CardStatus, string> = {
  sound: "",
  failed: "This class cannot be created.",
  uncertain: "Its order is not certain.",
  unknown: "Its definition was not found.",
};

/** The cards on which the selected class's attribute is marked. */
export function lineageOf(selected: ClassInfo | undefined): Set<ClassId> | null {
  return selected ? new Set([selected.id, ...selected.depthFirst, ...selected.bases]) : null;
}

function foldOf({ fold, hiddenCount }: Card): CardFace["fold"] {
  const isFolded = hiddenCount > 0;
  return fold && { place: fold, label: isFolded ? `+${hiddenCount} more` : "fewer", isFolded };
}

export function classFace(card: Card, info: ClassInfo, selection: CardSelection): CardFace {
  const { id, origin, status, reason, isAbstract, isCompact, sections, note } = card;
  const { selectedId, lineage, attribute, orders } = selection;
  const chosen = attribute !== null && lineage?.has(id) ? ownAttribute(info, attribute) : undefined;
  const { rows } = chosen ? revealRow(card, chosen) : card;
  return {
    origin,
    status,
    isAbstract,
    isCompact,
    isSelected: id === selectedId,
    stops: orders.filter(({ stop }) => stop?.owner.id === id).map(({ kind }) => kind),
    sections,
    title: {
      lines: card.title,
      detail: "",
      hint: `${STATUS_HINTS[status]} ${reason}`.trim() || id,
    },
    note,
    rows: rows.map((row) => ({
      ...row,
      hint: `${row.name} (${ATTRIBUTE_KINDS[row.kind].label})`,
      isChosen: row.name === chosen?.name,
    })),
    fold: foldOf(card),
    remark: null,
    about: [card.name, oneLine(reason), oneLine(info.doc ?? "")].filter(Boolean),
  };
}

export function objectFace(card: ObjectCard, isSelected = false): CardFace {
  const { object, title, rows, note, sections } = card;
  return {
    origin: "object",
    status: "sound",
    isAbstract: false,
    isCompact: false,
    isSelected,
    stops: [],
    sections,
    title: {
      lines: [title.label],
      detail: title.detail,
      hint: [object.name, ...object.aliases].join(" = "),
    },
    note: [],
    rows: rows.map(({ full, ...row }) => ({ ...row, hint: full, isChosen: false })),
    fold: null,
    remark: note ? { text: note, hint: object.doubt && describeDoubt(object.doubt) } : null,
    about: [],
  };
}
