import { ChevronDown, ChevronUp, CircleHelp, TriangleAlert } from "lucide-react";
import { memo, useEffect, useRef, type ReactElement } from "react";
import { ATTRIBUTE_KINDS } from "../../../core/model/attributeKinds";
import type { ClassId } from "../../../core/model/classes";
import type { Card, CardRow } from "../../../render/cards/classCard";
import { KindGlyph } from "../../controls/KindGlyph";
import { focusOn } from "../../scope/store";
import { select } from "../../selection/store";
import "./ClassCard.css";

interface ClassCardProps {
  card: Card;
  x: number;
  y: number;
  selected: boolean;
  isTabStop: boolean;
  isReached: boolean;
  receded: boolean;
  /** The selected attribute, if this card has it. */
  attribute: string | null;
  /** The kinds of order whose search stops here, with spaces between them. */
  stops: string;
  onToggle: (id: ClassId) => void;
  onReach: (id: ClassId) => void;
}

const STATUS_LABELS = {
  sound: "",
  failed: "This class cannot be created.",
  uncertain: "Its order is not certain.",
  unknown: "Its definition was not found.",
};

function Row({ id, row, chosen }: { id: ClassId; row: CardRow; chosen: boolean }): ReactElement {
  const { label } = ATTRIBUTE_KINDS[row.kind];
  return (
    <li
      className="graph-card-row"
      aria-current={chosen}
      title={`${row.name} (${label})`}
      onClick={() => select(id, row.name, "graph")}
    >
      <KindGlyph kind={row.kind} />
      {row.label}
      <span className="graph-card-detail">{row.detail}</span>
    </li>
  );
}

function FoldButton({ card, isTabStop, onToggle }: ClassCardProps): ReactElement {
  const folded = card.hiddenCount > 0;
  const label = folded ? `+${card.hiddenCount} more` : "fewer";
  const Chevron = folded ? ChevronDown : ChevronUp;
  return (
    <button
      type="button"
      className={`graph-card-fold in-${card.fold}`}
      aria-label={label}
      aria-expanded={!folded}
      tabIndex={isTabStop ? 0 : -1}
      title={label}
      onClick={() => onToggle(card.id)}
    >
      {card.fold === "header" ? <Chevron size={14} /> : label}
    </button>
  );
}

function CardView(props: ClassCardProps): ReactElement {
  const { card, x, y, selected, receded, attribute, stops, isTabStop, isReached, onReach } = props;
  const element = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (!isReached || element.current?.contains(document.activeElement)) return;
    element.current?.querySelector("button")?.focus({ preventScroll: true });
  }, [isReached]);
  const Icon = card.status === "failed" ? TriangleAlert : CircleHelp;
  const fold = <FoldButton {...props} />;
  return (
    <div
      className="graph-card"
      ref={element}
      data-class={card.id}
      data-origin={card.origin}
      data-status={card.status}
      data-abstract={card.isAbstract}
      data-selected={selected}
      data-receded={receded}
      data-stops={stops || undefined}
      style={{ translate: `${x}px ${y}px`, width: card.width, height: card.height }}
      onFocus={(event) => event.target.matches(":focus-visible") && onReach(card.id)}
    >
      <button
        type="button"
        className="graph-card-header"
        aria-label={card.name}
        aria-pressed={selected}
        tabIndex={isTabStop ? 0 : -1}
        title={`${STATUS_LABELS[card.status]} ${card.reason}`.trim() || card.id}
        onClick={() => select(card.id, null, "graph")}
        onDoubleClick={() => focusOn(card.id)}
      >
        {card.status !== "sound" && <Icon size={14} />}
        {card.title.join("\n")}
      </button>
      {card.fold === "header" && fold}
      {card.note.length > 0 && <p className="graph-card-note">{card.note.join("\n")}</p>}
      {card.rows.length > 0 && (
        <div className="graph-card-body">
          <ul>
            {card.rows.map((row) => (
              <Row key={row.name} id={card.id} row={row} chosen={row.name === attribute} />
            ))}
          </ul>
          {card.fold === "footer" && fold}
        </div>
      )}
    </div>
  );
}

/** Each analysis measures its cards anew, so they are compared by value. */
export const ClassCard = memo(
  CardView,
  (a, b) =>
    a.onToggle === b.onToggle && a.onReach === b.onReach && JSON.stringify(a) === JSON.stringify(b),
);
