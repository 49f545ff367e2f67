import { ChevronDown, ChevronUp, CircleHelp, TriangleAlert } from "lucide-react";
import { useEffect, useId, useRef, type ReactElement } from "react";
import type { ClassId } from "../../../core/model/classes";
import type { CardFace, FaceRow } from "../../../render/cards/face";
import type { Box } from "../../../render/layout/geometry";
import { KindGlyph } from "../../controls/KindGlyph";
import "./CardView.css";

interface CardViewProps {
  face: CardFace;
  box: Box;
  /** Its accessible name. */
  label: string;
  classId?: ClassId;
  isTabStop?: boolean;
  /** The keyboard has gone to it, so it takes the focus. */
  isReached?: boolean;
  receded?: boolean;
  /** Given a row's name, or null for the header. */
  onChoose: (attribute: string | null) => void;
  onOpen?: () => void;
  onToggle?: () => void;
  onReach: () => void;
}

function Row({ row, onChoose }: { row: FaceRow } & Pick<CardViewProps, "onChoose">): ReactElement {
  return (
    <li
      className="graph-card-row"
      aria-current={row.isChosen}
      title={row.hint}
      onClick={() => onChoose(row.name)}
    >
      {row.kind && <KindGlyph kind={row.kind} />}
      {row.label}
      <span className="graph-card-detail">{row.detail}</span>
    </li>
  );
}

function Header({ face, label, isTabStop = true, onChoose, onOpen }: CardViewProps): ReactElement {
  const { title, status, origin, isSelected } = face;
  const titleId = useId();
  const Icon = status === "failed" ? TriangleAlert : CircleHelp;
  return (
    <button
      type="button"
      className="graph-card-header"
      aria-label={label}
      aria-describedby={origin === "object" ? titleId : undefined}
      aria-pressed={isSelected}
      tabIndex={isTabStop ? 0 : -1}
      title={title.hint}
      onClick={() => onChoose(null)}
      onDoubleClick={onOpen}
    >
      {status !== "sound" && <Icon size={14} />}
      <span id={titleId}>
        {title.lines.join("\n")}
        {title.detail && <span className="graph-card-detail">{title.detail}</span>}
      </span>
    </button>
  );
}

function FoldButton({ face, isTabStop, onToggle }: CardViewProps): ReactElement | null {
  if (!face.fold) return null;
  const { place, label, isFolded } = face.fold;
  const Chevron = isFolded ? ChevronDown : ChevronUp;
  return (
    <button
      type="button"
      className={`graph-card-fold in-${place}`}
      aria-label={label}
      aria-expanded={!isFolded}
      tabIndex={isTabStop ? 0 : -1}
      title={label}
      onClick={onToggle}
    >
      {place === "header" ? <Chevron size={14} /> : label}
    </button>
  );
}

/** Paints the card of a class or an object. */
export function CardView(props: CardViewProps): ReactElement {
  const { face, box, classId, isReached, receded, onChoose, onReach } = props;
  const { sections, fold, remark } = face;
  const element = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (!isReached || element.current?.contains(document.activeElement)) return;
    element.current?.querySelector("button")?.focus({ preventScroll: true });
  }, [isReached]);
  return (
    <div
      className={face.origin === "object" ? "graph-card graph-object" : "graph-card"}
      ref={element}
      data-class={classId}
      data-origin={face.origin}
      data-status={face.status}
      data-abstract={face.isAbstract}
      data-compact={face.isCompact}
      data-selected={face.isSelected}
      data-receded={receded}
      data-stops={face.stops.join(" ") || undefined}
      style={{ translate: `${box.x}px ${box.y}px`, width: box.width, height: box.height }}
      onFocus={(event) => event.target.matches(":focus-visible") && onReach()}
    >
      <Header {...props} />
      {fold?.place === "header" && <FoldButton {...props} />}
      {sections.note.height > 0 && (
        <p className="graph-card-note" style={sections.note}>
          {face.note.join("\n")}
        </p>
      )}
      {sections.body.height > 0 && (
        <div className="graph-card-body" style={sections.body}>
          <ul>
            {face.rows.map((row) => (
              <Row key={row.name} row={row} onChoose={onChoose} />
            ))}
          </ul>
          {fold?.place === "footer" && <FoldButton {...props} />}
          {remark && <p title={remark.hint}>{remark.text}</p>}
        </div>
      )}
    </div>
  );
}
