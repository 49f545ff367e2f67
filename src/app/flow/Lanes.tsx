import type { ReactNode } from "react";
import { textWidth } from "../../render/cards/text";
import { busyLanes, type FlowLine } from "../../render/flow/lines";
import type { FlowOutline } from "../../render/flow/outline";

/** The share of the room that the lanes may take with their names, with their numbers, and at most. */
const SHARES = { names: 0.45, numbers: 0.3, most: 0.42 };
const WIDTHS = { number: 17, staggered: 9, idle: 5, padding: 8 };
/** The middle of a row's first line of text. */
const MIDDLE = 12;

interface Lane {
  name: string;
  /** Its name or its number, or nothing for an idle lane where room is short. */
  head: string;
  x: number;
  width: number;
  isIdle: boolean;
}

export function placeLanes(
  { lanes }: FlowOutline,
  lines: readonly FlowLine[],
  room: number,
): Lane[] {
  const used = new Set(lines.map(({ node }) => node.lane));
  const named = (label: string): number => textWidth(label, 12) + WIDTHS.padding;
  const hasNames = lanes.reduce((sum, { label }) => sum + named(label), 0) <= room * SHARES.names;
  const isCrowded = !hasNames && lanes.length * WIDTHS.number > room * SHARES.numbers;
  const isTight = used.size * WIDTHS.number > room * SHARES.most;
  let left = 0;
  return lanes.map(({ label }, index) => {
    const isIdle = !used.has(index);
    const [head, width] = hasNames
      ? [label, named(label)]
      : isIdle && isCrowded
        ? ["", WIDTHS.idle]
        : [String(index + 1), isTight ? WIDTHS.staggered : WIDTHS.number];
    left += width;
    return { name: label, head, x: Math.round(left - width / 2), width, isIdle };
  });
}

export function LaneHeads({ lanes, lit }: { lanes: Lane[]; lit: number | null }): ReactNode {
  const isStaggered = lanes.some(({ width }) => width === WIDTHS.staggered);
  return (
    <div className="flow-lane-heads" data-staggered={isStaggered} aria-hidden>
      {lanes.map(({ name, head, width, isIdle }, index) => (
        <span
          key={index}
          title={name}
          style={{ width }}
          data-idle={isIdle}
          data-lit={index === lit}
        >
          {head && <b>{head}</b>}
        </span>
      ))}
    </div>
  );
}

interface Props {
  lanes: Lane[];
  line: FlowLine;
  next: FlowLine | undefined;
}

/** One row of the picture. It grows with the row, whose words may wrap. */
export function LaneSlice({ lanes, line, next }: Props): ReactNode {
  const { kind, lane, doubts } = line.node;
  const xOf = (index: number | null): number | undefined => lanes[index ?? -1]?.x;
  const [from, to] = [xOf(line.from), xOf(lane)];
  const bars = (of: FlowLine | undefined, y1: number, y2: number | string): ReactNode =>
    busyLanes(of).map((busy) => (
      <line key={busy} className="flow-busy" x1={xOf(busy)} x2={xOf(busy)} y1={y1} y2={y2} />
    ));
  const way = from === undefined || to === undefined ? 0 : Math.sign(to - from);
  return (
    <span
      className="flow-lanes"
      style={{ width: lanes.reduce((sum, { width }) => sum + width, 0) }}
      data-doubt={doubts.length > 0}
    >
      <svg aria-hidden>
        <path className="flow-rails" d={lanes.map(({ x }) => `M${x} 0v999`).join("")} />
        {bars(line, 0, MIDDLE)}
        {bars(next, MIDDLE, "100%")}
        {to !== undefined && kind === "skipped" && (
          <path className="flow-cross" d={`M${to - 4} ${MIDDLE - 4}l8 8m0-8l-8 8`} />
        )}
        {to !== undefined && kind === "step" && (
          <>
            {way !== 0 && (
              <>
                <path className="flow-move" d={`M${from} ${MIDDLE}H${to - 8 * way}`} />
                <path className="flow-tip" d={`M${to - 4 * way} ${MIDDLE}l${-6 * way} -3.5v7z`} />
              </>
            )}
            <circle cx={to} cy={MIDDLE} r={3.5} />
          </>
        )}
      </svg>
    </span>
  );
}
